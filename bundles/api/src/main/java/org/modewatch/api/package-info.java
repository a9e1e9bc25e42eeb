/**
 * What all kinds of plugin share. A plugin is a factory service with the property {@code modewatch.name}. Factories
 * must be thread-safe; what they create is used by one thread at a time, though not always the same, and needs no locks.
 *
 * <p>A factory may be called only to check a configuration, and its result dropped. Detectors, symbolizers, metrics and
 * metachange stages are made for each stream, and are dropped without notice. Sinks and stores are made for each
 * pipeline, and are closed. After a fault, a restart or an update of its bundle, an instance is replaced by a new one,
 * which gets the {@linkplain org.modewatch.api.Stateful state} of the last checkpoint and the input since then.
 *
 * <p>Plugins implement the interfaces marked {@code @ConsumerType}, which gain only default methods in later versions.
 * The engine implements those marked {@code @ProviderType}, which may gain any.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.modewatch.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
