/**
 * What all kinds of plugin share. A plugin is a factory service with the property {@code modewatch.name}. Factories
 * must be thread-safe; what they create is used by one thread at a time, and needs no locks.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.modewatch.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
