/** Contract tests that any plugin can run. */
@Export
@Version("1.1.0")
@NullMarked
package org.modewatch.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
