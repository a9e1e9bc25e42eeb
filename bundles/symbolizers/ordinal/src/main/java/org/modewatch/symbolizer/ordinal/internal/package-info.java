/** The order of successive values. */
@NullMarked
package org.modewatch.symbolizer.ordinal.internal;

import org.jspecify.annotations.NullMarked;
