/** Symbolic aggregate approximation. */
@NullMarked
package org.modewatch.symbolizer.sax.internal;

import org.jspecify.annotations.NullMarked;
