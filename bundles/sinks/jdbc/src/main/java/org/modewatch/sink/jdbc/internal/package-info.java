/** Writes events to a database. */
@NullMarked
package org.modewatch.sink.jdbc.internal;

import org.jspecify.annotations.NullMarked;
