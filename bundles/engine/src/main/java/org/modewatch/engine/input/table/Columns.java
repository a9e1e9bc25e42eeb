package org.modewatch.engine.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.input.Rows;
import org.modewatch.engine.input.cell.Missing;
import org.modewatch.engine.sample.Notes;

/** The cells of a wide table, which has a column for each channel. */
final class Columns implements Cells {
    private final Layout layout;
    private final Notes notes;
    private final List<Channel> channels;
    private final int[] columns;
    private final @Nullable Quality[] qualities;
    private final List<Integer> empty;
    private final Missing missing;
    private final double[] values;

    Columns(Layout layout, Lookahead rows, Missing missing, Notes notes) {
        this.layout = layout;
        this.missing = missing;
        this.notes = notes;
        columns = layout.values().stream().mapToInt(Integer::intValue).toArray();
        channels = layout.values().stream()
                .map(column -> new Channel(layout.names().get(column), missing))
                .toList();
        qualities = new Quality[columns.length];
        Arrays.setAll(qualities, channel -> layout.qualityOf(columns[channel], rows));
        empty = new ArrayList<>(layout.empty());
        values = new double[columns.length];
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public double[] read(Rows rows) {
        for (int channel = 0; channel < columns.length; channel++) {
            Quality quality = qualities[channel];
            values[channel] = quality == null || quality.isGood(rows)
                    ? channels.get(channel).read(rows, columns[channel])
                    : Double.NaN;
        }
        if (!empty.isEmpty()) {
            empty.removeIf(column -> hasComeAlive(rows, column));
        }
        return values;
    }

    private boolean hasComeAlive(Rows rows, int column) {
        double number = rows.number(column);
        boolean alive = !Double.isNaN(number) && !missing.includes(number);
        if (alive) {
            notes.warn("column '" + layout.names().get(column) + "' was left out as empty, but has values from line "
                    + rows.line() + " on; to use it, name the channels with --columns");
        }
        return alive;
    }
}
