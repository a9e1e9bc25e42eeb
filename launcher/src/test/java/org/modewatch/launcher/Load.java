package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Keeps appending a machine's states A and B to one of a service's files, at 10,000 rows a second. */
final class Load implements AutoCloseable {
    private static final int ROWS = 500;
    private static final long PERIOD_MILLIS = 50;

    private final List<String> cycle = new Machine(2).rows("AB").lines().toList();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> feeding;
    private long rows;
    private boolean stopped;

    Load(Service service, String file) {
        feeding = timer.scheduleWithFixedDelay(() -> feed(service, file), 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Stops, and returns the number of rows that were written. */
    synchronized long stop() {
        assertThat(feeding).as("the feeding").isNotDone();
        stopped = true;
        return rows;
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private synchronized void feed(Service service, String file) {
        if (stopped) {
            return;
        }
        int from = (int) (rows % cycle.size());
        try {
            service.feed(file, String.join("\n", cycle.subList(from, from + ROWS)) + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        rows += ROWS;
    }
}
