package org.modewatch.sink.prometheus.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.modewatch.api.Surroundings;
import org.modewatch.api.Vitals;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;

/** The figures of one pipeline. Output that comes again after a fault is counted once. Thread-safe. */
final class Meters {
    private final String pipeline;
    private final Map<String, StreamMeters> streams = new TreeMap<>();
    private final Map<String, Long> events = new TreeMap<>();
    private Supplier<Optional<Vitals>> vitals = Optional::empty;
    private boolean inUse;

    private static final class StreamMeters {
        final Map<Integer, Long> samplesByMode = new TreeMap<>();
        long lastEvent;
        long samples;
        int mode;
        boolean steady;
    }

    Meters(String pipeline) {
        this.pipeline = pipeline;
    }

    synchronized Meters use(Surroundings surroundings) {
        vitals = surroundings::vitals;
        inUse = true;
        return this;
    }

    synchronized void release() {
        inUse = false;
    }

    synchronized void count(Event event) {
        StreamMeters stream = stream(event.key());
        if (event.number() > stream.lastEvent) {
            stream.lastEvent = event.number();
            events.merge(event.detail().type(), 1L, Long::sum);
        }
    }

    synchronized void count(Labels labels) {
        StreamMeters stream = stream(labels.key());
        long end = labels.from() + labels.count();
        if (end > stream.samples) {
            stream.samplesByMode.merge(labels.live(), Math.min(labels.count(), end - stream.samples), Long::sum);
            stream.samples = end;
            stream.mode = labels.live();
            stream.steady = labels.steady();
        }
    }

    /** Adds nothing once the pipeline has stopped, or runs well without this sink. */
    synchronized void addTo(Scrape scrape) {
        Vitals now = vitals.get().filter(health -> inUse || !health.healthy()).orElse(null);
        if (now == null) {
            return;
        }
        List<String> own = List.of("pipeline", pipeline);
        scrape.gauge("up", "1 while the pipeline runs well.", own, now.healthy() ? 1 : 0);
        scrape.gauge("backlog_samples", "Samples that wait to be processed.", own, now.backlog());
        scrape.counter("rejected", "Rows and messages that were left out.", own, now.rejected());
        scrape.counter("faults", "Failures of the pipeline.", own, now.faults());
        events.forEach((type, count) ->
                scrape.counter("events", "Events.", List.of("pipeline", pipeline, "type", type), count));
        streams.forEach((key, stream) -> {
            List<String> labels = List.of("pipeline", pipeline, "key", key);
            scrape.gauge("mode", "The id of the live mode; 0 before any is known.", labels, stream.mode);
            scrape.gauge("steady", "0 while drifting or warming up.", labels, stream.steady ? 1 : 0);
            stream.samplesByMode.forEach((mode, count) -> scrape.counter(
                    "samples",
                    "Samples, by live mode.",
                    List.of("pipeline", pipeline, "key", key, "mode", mode.toString()),
                    count));
        });
    }

    private StreamMeters stream(String key) {
        return streams.computeIfAbsent(key, unseen -> new StreamMeters());
    }
}
