/** Writes events as CSV. */
@NullMarked
package org.modewatch.sink.csv.internal;

import org.jspecify.annotations.NullMarked;
