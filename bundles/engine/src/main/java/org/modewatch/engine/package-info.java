/** Pipelines, streams and the mode book. Knows plugins only as services. */
@Export
@Version("1.0.0")
@NullMarked
package org.modewatch.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
