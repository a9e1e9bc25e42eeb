/** Reads Excel workbooks. */
@NullMarked
package org.modewatch.format.xlsx.internal;

import org.jspecify.annotations.NullMarked;
