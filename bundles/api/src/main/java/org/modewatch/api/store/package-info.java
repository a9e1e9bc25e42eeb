/** Where the modes and the state of a pipeline last. */
@Export
@Version("1.0.0")
@NullMarked
package org.modewatch.api.store;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
