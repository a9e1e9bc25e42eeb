/**
 * The kinds of model that the built-in detectors build and the built-in metrics compare. A third party adds a kind by
 * sharing any interface between a detector and a metric.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.modewatch.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
