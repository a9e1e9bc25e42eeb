package org.modewatch.benchmark.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;
import org.modewatch.api.output.Sink;

/** Notes what the samples between two counts cost the whole process. */
final class Meter implements Sink {
    private final long from;
    private final long to;
    private final Path file;
    private final List<Long> delays = new ArrayList<>();
    private long samples;
    private @Nullable Mark start;
    private long lastFlush;
    private long longestPause;
    private boolean done;

    private record Mark(long samples, long wall, long cpu) {
        Mark(long samples) {
            this(
                    samples,
                    System.nanoTime(),
                    ProcessHandle.current()
                            .info()
                            .totalCpuDuration()
                            .orElseThrow()
                            .toNanos());
        }
    }

    Meter(long from, long to, Path file) {
        this.from = from;
        this.to = to;
        this.file = file;
    }

    @Override
    public void event(Event event) {
        if (start != null && event.time() != null && !(event.detail() instanceof Event.Swap)) {
            delays.add(Duration.between(event.time(), Instant.now()).toNanos());
        }
    }

    @Override
    public void labels(Labels labels) {
        samples += labels.count();
    }

    @Override
    public void flush() throws IOException {
        long now = System.nanoTime();
        if (start != null) {
            longestPause = Math.max(longestPause, now - lastFlush);
            if (samples >= to && !done) {
                done = true;
                write(start, new Mark(samples));
            }
        } else if (samples >= from) {
            start = new Mark(samples);
            Files.writeString(file.resolveSibling("meter.started"), "");
        }
        lastFlush = now;
    }

    private void write(Mark first, Mark last) throws IOException {
        System.gc();
        double count = (double) (last.samples - first.samples);
        Collections.sort(delays);
        Map<String, Number> figures = Map.of(
                "cpuPerSample",
                (double) (last.cpu - first.cpu) / count,
                "wallPerSample",
                (double) (last.wall - first.wall) / count,
                "heap",
                Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory(),
                "longestPause",
                longestPause,
                "events",
                delays.size(),
                "medianDelay",
                delay(0.5),
                "slowDelay",
                delay(0.99));
        Path draft = Files.write(
                file.resolveSibling("meter.draft"),
                figures.entrySet().stream().map(Object::toString).toList());
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private long delay(double share) {
        return delays.isEmpty() ? 0 : delays.get((int) (share * delays.size()));
    }
}
