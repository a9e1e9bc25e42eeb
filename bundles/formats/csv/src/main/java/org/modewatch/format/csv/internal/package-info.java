/** Reads delimited text. */
@NullMarked
package org.modewatch.format.csv.internal;

import org.jspecify.annotations.NullMarked;
