/** The stages that bring samples in: sources, and the formats that decode their bytes. */
@Export
@Version("1.0.0")
@NullMarked
package org.modewatch.api.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
