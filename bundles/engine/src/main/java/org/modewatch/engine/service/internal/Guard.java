package org.modewatch.engine.service.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** Calls one pipeline's plugins on the workers, and turns whatever they throw, and a hang, into a {@link Fault}. */
final class Guard {
    /** With this many threads stuck, a pipeline stops retrying until one returns or a stage is replaced. */
    static final int MOST_STUCK = 8;

    /** Work on saved state gets the patience once more for each this many bytes. */
    private static final int BYTES_PER_PATIENCE = 256 * 1024;

    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final long POLL_MILLIS = 50;

    private final Workers workers;
    private final AtomicInteger stuck = new AtomicInteger();
    private Duration patience = Duration.ofSeconds(10);

    interface Work<T> {
        void on(T item) throws IOException;
    }

    interface Action {
        void run() throws IOException;
    }

    interface Query<T> {
        T get() throws IOException;
    }

    Guard(Workers workers) {
        this.workers = workers;
    }

    void setPatience(Duration patience) {
        this.patience = patience;
    }

    boolean isExhausted() {
        return stuck.get() >= MOST_STUCK;
    }

    void run(String what, Action action) {
        forEach(what, List.of(action), 0, Action::run);
    }

    <T> T get(String what, long bytes, Query<T> query) {
        AtomicReference<T> result = new AtomicReference<>();
        forEach(what, List.of(query), bytes, item -> result.set(item.get()));
        return requireNonNull(result.get());
    }

    /** Works on the items on all cores. The patience applies to each item, whose state has up to {@code bytes}. */
    <T> void forEach(String what, Collection<T> items, long bytes, Work<T> work) {
        Queue<T> left = new ConcurrentLinkedQueue<>(items);
        List<Lane<T>> lanes = Stream.generate(() -> new Lane<>(left, work))
                .limit(Math.min(CORES, items.size()))
                .toList();
        List<Future<?>> futures = lanes.stream().<Future<?>>map(workers::submit).toList();
        Fault first = null;
        for (int i = 0; i < lanes.size(); i++) {
            try {
                await(what, lanes.get(i), futures.get(i), patience.multipliedBy(1 + bytes / BYTES_PER_PATIENCE));
            } catch (Fault fault) {
                left.clear();
                first = first == null ? fault : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }

    private void await(String what, Lane<?> lane, Future<?> future, Duration limit) {
        while (true) {
            try {
                future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                return;
            } catch (ExecutionException e) {
                throw new Fault(what, requireNonNull(e.getCause()));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Fault(what, e);
            } catch (TimeoutException notYet) {
                if (lane.abandonAfter(limit)) {
                    future.cancel(true);
                    throw new Fault((what.isEmpty() ? "a plugin" : what) + " hangs: no answer for "
                            + limit.toMillis() / 1000.0 + " s");
                }
            }
        }
    }

    /** One worker's share of the items. */
    private final class Lane<T> implements Runnable {
        private final Queue<T> left;
        private final Work<T> work;
        private long busySince;
        private boolean busy;
        private boolean abandoned;

        Lane(Queue<T> left, Work<T> work) {
            this.left = left;
            this.work = work;
        }

        @Override
        public void run() {
            for (T item = left.poll(); item != null; item = left.poll()) {
                begin();
                try {
                    work.on(item);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                } finally {
                    end();
                }
            }
        }

        synchronized boolean abandonAfter(Duration limit) {
            abandoned = busy && System.nanoTime() - busySince > limit.toNanos();
            if (abandoned) {
                left.clear();
                stuck.incrementAndGet();
                workers.resize(1);
            }
            return abandoned;
        }

        private synchronized void begin() {
            busy = true;
            busySince = System.nanoTime();
        }

        private synchronized void end() {
            busy = false;
            if (abandoned) {
                stuck.decrementAndGet();
                workers.resize(-1);
            }
        }
    }
}
