/** What comes out of a pipeline, and the sinks that take it. */
@Export
@Version("1.0.0")
@NullMarked
package org.modewatch.api.output;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
