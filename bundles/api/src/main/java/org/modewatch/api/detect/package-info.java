/**
 * The stages that find modes: symbolizers, detectors and metrics. They get no clock, thread or I/O, and take random
 * choices from a {@code seed} setting, so that the same samples always give the same result.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.modewatch.api.detect;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
