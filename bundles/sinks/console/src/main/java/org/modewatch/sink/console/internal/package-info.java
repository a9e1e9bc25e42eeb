/** Prints events as sentences. */
@NullMarked
package org.modewatch.sink.console.internal;

import org.jspecify.annotations.NullMarked;
