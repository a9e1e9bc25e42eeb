package org.modewatch.sink.labels.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.Surroundings;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;
import org.modewatch.output.Csv;
import org.modewatch.output.TextOutput;
import org.modewatch.output.TextSink;

/** Writes one row per sample. The rows of one {@link Labels} differ only in their index, so they share a buffer. */
final class LabelsSink extends TextSink {
    static final String COLUMNS = "index,live,steady";

    private static final String KEYED_HEADER = COLUMNS + ",key\n";
    private static final int INDEX_DIGITS = 19;

    private final Surroundings surroundings;
    private boolean started;
    private boolean keyed;
    private boolean warned;
    private @Nullable Labels pattern;
    /** Room for any index, then the other cells as {@link #pattern} has them. */
    private byte[] row = new byte[0];

    LabelsSink(TextOutput output, Surroundings surroundings) {
        super(output);
        this.surroundings = surroundings;
    }

    @Override
    public void labels(Labels labels) throws IOException {
        if (!started) {
            keyed = output.startsWith(KEYED_HEADER) || (hasKey(labels) && !output.startsWith(COLUMNS + "\n"));
            output.setHeader(keyed ? KEYED_HEADER : COLUMNS + "\n");
            started = true;
        }
        if (!keyed && !warned && hasKey(labels)) {
            warned = true;
            surroundings.warn("the labels file began without a key column, so rows with a key have a fourth cell");
        }
        prepareRow(labels);
        for (int i = 0; i < labels.count(); i++) {
            int start = putIndex(labels.from() + i);
            output.append(row, start, row.length - start);
        }
    }

    private void prepareRow(Labels labels) {
        if (pattern != null
                && pattern.live() == labels.live()
                && pattern.steady() == labels.steady()
                && pattern.key().equals(labels.key())) {
            return;
        }
        String rest = "," + labels.live() + (labels.steady() ? ",1" : ",0")
                + (keyed || hasKey(labels) ? "," + Csv.line(labels.key()) : "\n");
        row = (" ".repeat(INDEX_DIGITS) + rest).getBytes(UTF_8);
        pattern = labels;
    }

    private static boolean hasKey(Labels labels) {
        return !labels.key().equals(Event.DEFAULT_KEY);
    }

    /** Returns where in {@link #row} the index starts. */
    private int putIndex(long index) {
        int start = INDEX_DIGITS;
        do {
            row[--start] = (byte) ('0' + index % 10);
            index /= 10;
        } while (index > 0);
        return start;
    }
}
