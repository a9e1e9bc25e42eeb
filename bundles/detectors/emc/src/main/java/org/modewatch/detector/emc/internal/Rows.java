package org.modewatch.detector.emc.internal;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The rows of one chain, by the number of their context. */
final class Rows {
    private Row[] rows = {};
    private int size;

    int size() {
        return size;
    }

    /** Returns the row of {@code context}, adding empty rows up to it if need be. */
    Row of(int context) {
        while (size <= context) {
            add(new Row());
        }
        return rows[context];
    }

    void clear() {
        rows = new Row[0];
        size = 0;
    }

    void save(StateWriter out) {
        out.writeEach(Arrays.asList(rows).subList(0, size), row -> row.save(out));
    }

    void restore(StateReader in) {
        in.readEach(() -> Row.read(in)).forEach(this::add);
    }

    private void add(Row row) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size + 1);
        }
        rows[size++] = row;
    }
}
