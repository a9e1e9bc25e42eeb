package org.modewatch.cli.internal;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.modewatch.output.Terminal;

/** One line on a terminal that says how far the work is. Elsewhere it shows nothing. */
final class Progress implements AutoCloseable {
    private static final long NANOS_BETWEEN_UPDATES = TimeUnit.MILLISECONDS.toNanos(200);
    private static final String CLEAR_LINE = "\r\033[K";

    private final PrintWriter err;
    private final String name;
    private final boolean visible = Host.hasTerminal();
    private long lastShown = System.nanoTime();
    private long samples;
    private double share = Double.NaN;

    Progress(PrintWriter err, String name) {
        this.err = err;
        this.name = Terminal.safe(name);
    }

    void share(double share) {
        this.share = share;
    }

    void add(int count) {
        samples += count;
        if (visible && System.nanoTime() - lastShown > NANOS_BETWEEN_UPDATES) {
            lastShown = System.nanoTime();
            show(name + ": " + Words.count(samples, "sample")
                    + (Double.isNaN(share) ? "" : ", " + Words.percent(share)));
        }
    }

    /** Takes the line away, so that other output can follow. */
    void clear() {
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
