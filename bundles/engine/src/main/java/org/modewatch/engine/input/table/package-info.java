/** Finds the part that each of a table's columns plays, and turns its rows into samples. */
@NullMarked
package org.modewatch.engine.input.table;

import org.jspecify.annotations.NullMarked;
