/** The statistics of metachange detection, which its three stages share. */
@Export
@Version("1.0.0")
@NullMarked
package org.modewatch.changes;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
