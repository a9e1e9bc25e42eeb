package org.modewatch.cli.internal.common;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.modewatch.output.Terminal;
import org.modewatch.output.Words;

/** One line on a terminal that says how far the work is. Elsewhere it shows nothing. */
public final class Progress implements AutoCloseable {
    private static final long NANOS_BETWEEN_UPDATES = TimeUnit.MILLISECONDS.toNanos(200);
    private static final String CLEAR_LINE = "\r\033[K";

    private final PrintWriter err;
    private final String name;
    private final String unit;
    private final boolean visible = Host.hasTerminal();
    private long lastShown = System.nanoTime();
    private long done;
    private double share = Double.NaN;

    /** Shows {@code name} and a count of {@code unit}s. */
    public Progress(PrintWriter err, String name, String unit) {
        this.unit = unit;
        this.err = err;
        this.name = Terminal.safe(name);
    }

    public void share(double share) {
        this.share = share;
    }

    /** Counts work of which the {@code total} is known, from any thread. */
    public synchronized void addOf(int count, int total) {
        share((double) (done + count) / total);
        add(count);
    }

    public void add(int count) {
        done += count;
        if (visible && System.nanoTime() - lastShown > NANOS_BETWEEN_UPDATES) {
            lastShown = System.nanoTime();
            show(name + ": " + Words.count(done, unit) + (Double.isNaN(share) ? "" : ", " + Words.percent(share)));
        }
    }

    /** Takes the line away, so that other output can follow. */
    public void clear() {
        if (visible) {
            show("");
        }
    }

    @Override
    public void close() {
        clear();
    }

    private void show(String text) {
        err.print(CLEAR_LINE + text);
        err.flush();
    }
}
