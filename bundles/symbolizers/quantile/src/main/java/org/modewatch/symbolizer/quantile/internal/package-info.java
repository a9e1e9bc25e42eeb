/** Bins of equal share. */
@NullMarked
package org.modewatch.symbolizer.quantile.internal;

import org.jspecify.annotations.NullMarked;
