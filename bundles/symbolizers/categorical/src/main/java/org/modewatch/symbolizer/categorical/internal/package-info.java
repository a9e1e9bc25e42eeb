/** One symbol for each distinct value. */
@NullMarked
package org.modewatch.symbolizer.categorical.internal;

import org.jspecify.annotations.NullMarked;
