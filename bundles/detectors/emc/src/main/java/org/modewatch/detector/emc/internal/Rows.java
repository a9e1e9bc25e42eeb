package org.modewatch.detector.emc.internal;

import java.util.ArrayList;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The rows of one chain, by the number of their context. */
final class Rows {
    private final List<Row> rows = new ArrayList<>();

    int size() {
        return rows.size();
    }

    /** Returns the row of {@code context}, adding empty rows up to it if need be. */
    Row of(int context) {
        while (rows.size() <= context) {
            rows.add(new Row());
        }
        return rows.get(context);
    }

    void clear() {
        rows.clear();
    }

    void save(StateWriter out) {
        out.writeEach(rows, row -> row.save(out));
    }

    void restore(StateReader in) {
        rows.addAll(in.readEach(() -> Row.read(in)));
    }
}
