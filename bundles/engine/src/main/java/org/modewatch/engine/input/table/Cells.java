package org.modewatch.engine.input.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.input.Rows;

/** Turns the cells of a row into numbers. */
interface Cells {
    /** Returns the channels that are known so far. */
    List<Channel> channels();

    /** Returns the numbers of the present row, in an array that is used again, or null if the row is of no interest. */
    double @Nullable [] read(Rows rows);
}
