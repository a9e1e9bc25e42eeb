package org.modewatch.engine.service.internal;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.modewatch.api.output.Labels;
import org.modewatch.engine.service.Observer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Passes a pipeline's work on to its observers, and never waits for them. */
final class Observers {
    /** How far an observer may fall behind, counted in values and events. It bounds the memory that waits for it. */
    static final long MOST_WAITING = 4_000_000;

    private static final int WEIGHT_OF_AN_OBJECT = 16;
    private static final Logger LOG = LoggerFactory.getLogger(Observers.class);

    private final List<Line> lines = new CopyOnWriteArrayList<>();

    Runnable add(Observer observer) {
        Line line = new Line(observer);
        Thread thread = new Thread(line::deliver, "modewatch observer");
        thread.setDaemon(true);
        thread.start();
        lines.add(line);
        return () -> {
            lines.remove(line);
            thread.interrupt();
        };
    }

    /** Neither the runs' blocks nor the outputs may change afterwards. */
    void tell(List<Fleet.Run> runs, List<Output> outputs) {
        if (lines.isEmpty() || outputs.isEmpty()) {
            return;
        }
        long weight = 0;
        for (Fleet.Run run : runs) {
            weight += (long) (run.to() - run.from()) * (run.block().channels().size() + 2);
        }
        for (Output output : outputs) {
            weight += WEIGHT_OF_AN_OBJECT * (1L + output.events().size());
        }
        Batch batch = new Batch(runs, outputs, weight);
        lines.forEach(line -> line.offer(batch));
    }

    private record Batch(List<Fleet.Run> runs, List<Output> outputs, long weight) {
        void tell(Observer observer) {
            for (Fleet.Run run : runs) {
                Labels first = run.output().labels().get(0);
                observer.samples(first.key(), first.from(), run.block(), run.from(), run.to());
            }
            outputs.forEach(output -> output.events().forEach(observer::event));
        }
    }

    /** The queue in front of one observer. */
    private static final class Line {
        private final Observer observer;
        private final BlockingQueue<Batch> batches = new LinkedBlockingQueue<>();
        private final AtomicLong waiting = new AtomicLong();
        private boolean hasFailed;

        Line(Observer observer) {
            this.observer = observer;
        }

        void offer(Batch batch) {
            if (waiting.get() < MOST_WAITING) {
                waiting.addAndGet(batch.weight());
                batches.add(batch);
            }
        }

        void deliver() {
            try {
                while (true) {
                    tell(batches.take());
                }
            } catch (InterruptedException removed) {
                Thread.currentThread().interrupt();
            }
        }

        private void tell(Batch batch) {
            try {
                batch.tell(observer);
            } catch (RuntimeException fault) {
                if (!hasFailed) {
                    LOG.warn("an observer has failed; its further faults are not logged", fault);
                }
                hasFailed = true;
            } finally {
                waiting.addAndGet(-batch.weight());
            }
        }
    }
}
