package org.modewatch.engine.input.table;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modewatch.engine.input.cell.Names;

/**
 * The part that each column of one table plays. A column that it lacks is {@link Names#ABSENT}.
 *
 * @param tag the column that names each row's channel, in a long table
 * @param values the columns of the channels; in a long table, the one of the values
 * @param qualities the columns that grade the values
 * @param empty the columns that are left out because they began without values
 */
record Layout(
        Names names,
        Optional<TimeColumns> time,
        int key,
        int tag,
        List<Integer> values,
        List<Integer> qualities,
        List<Integer> empty) {
    boolean isLong() {
        return tag != Names.ABSENT;
    }

    /** Returns the quality of a column: the table's only one, unless that is named for another, or else the next. */
    @Nullable
    Quality qualityOf(int column, Lookahead rows) {
        boolean shared = qualities.size() == 1 && (isLong() || names.isLike(qualities.get(0), Clues.QUALITY));
        return qualities.stream()
                .filter(quality -> shared || quality == column + 1)
                .findFirst()
                .map(quality -> new Quality(quality, rows))
                .orElse(null);
    }
}
