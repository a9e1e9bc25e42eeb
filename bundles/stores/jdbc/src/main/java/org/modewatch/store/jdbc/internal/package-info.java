/** Keeps modes in a database. */
@NullMarked
package org.modewatch.store.jdbc.internal;

import org.jspecify.annotations.NullMarked;
