package org.modewatch.source.simulator.internal;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.modewatch.api.input.Rows;

/** A signal as a table: the time, then the channels, then the true mode if it is wanted. */
final class SignalRows implements Rows {
    private static final Instant START = Instant.parse("2026-01-05T06:00:00Z");
    private static final int PROGRESS_EVERY = 256;

    private final Signal signal;
    private final long samples;
    private final Pace pace;
    private final DoubleConsumer progress;
    private final List<String> columns;
    private final double[] values;
    private int mode;
    private long made;

    SignalRows(Signal signal, long samples, boolean labelled, Pace pace, DoubleConsumer progress) {
        this.signal = signal;
        this.samples = samples;
        this.pace = pace;
        this.progress = progress;
        values = new double[signal.channels().size()];
        List<String> names = new ArrayList<>(signal.channels());
        names.add(0, "time");
        if (labelled) {
            names.add("label");
        }
        columns = List.copyOf(names);
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean next() throws IOException {
        if (made == samples) {
            return false;
        }
        pace.await(made);
        mode = signal.next(values);
        if (++made % PROGRESS_EVERY == 0 || made == samples) {
            progress.accept((double) made / samples);
        }
        return true;
    }

    @Override
    public boolean ready() {
        return pace.isDue(made);
    }

    /** Counts as a file with a header would. */
    @Override
    public long line() {
        return made + 1;
    }

    @Override
    public String text(int column) {
        if (isChannel(column)) {
            return Double.toString(number(column));
        }
        return column == 0
                ? START.plusSeconds((made - 1) * signal.period().toSeconds()).toString()
                : Integer.toString(mode);
    }

    @Override
    public double number(int column) {
        if (isChannel(column)) {
            return values[column - 1];
        }
        return column == 0 ? Double.NaN : mode;
    }

    private boolean isChannel(int column) {
        return column > 0 && column <= values.length;
    }
}
