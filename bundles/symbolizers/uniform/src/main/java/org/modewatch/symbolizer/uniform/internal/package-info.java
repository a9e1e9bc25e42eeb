/** Bins of equal width. */
@NullMarked
package org.modewatch.symbolizer.uniform.internal;

import org.jspecify.annotations.NullMarked;
