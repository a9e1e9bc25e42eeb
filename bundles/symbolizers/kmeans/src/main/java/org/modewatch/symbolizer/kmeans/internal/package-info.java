/** The nearest of a few learned windows. */
@NullMarked
package org.modewatch.symbolizer.kmeans.internal;

import org.jspecify.annotations.NullMarked;
