/** The pattern across channels. */
@NullMarked
package org.modewatch.symbolizer.microstate.internal;

import org.jspecify.annotations.NullMarked;
