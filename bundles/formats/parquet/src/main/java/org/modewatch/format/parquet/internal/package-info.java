/** Reads Parquet tables. */
@NullMarked
package org.modewatch.format.parquet.internal;

import org.jspecify.annotations.NullMarked;
