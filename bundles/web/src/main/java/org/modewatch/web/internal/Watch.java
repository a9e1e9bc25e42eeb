package org.modewatch.web.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.output.Event;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.service.Controls;
import org.modewatch.engine.service.Observer;
import org.modewatch.engine.service.Pipeline;
import org.modewatch.engine.service.PipelineStatus;
import org.modewatch.engine.service.RecentPast;
import org.modewatch.engine.service.StreamStatus;
import org.modewatch.views.StreamView;

/** Remembers more of a pipeline's recent past than the engine does, within bounds. Thread-safe. */
final class Watch implements Observer {
    /** The first few streams are followed from the start, and others from when they are viewed. */
    static final int FOLLOWED_UNASKED = 8;

    static final int MOST_FOLLOWED = 32;
    private static final int EVENTS_IF_FOLLOWED = 1000;
    private static final int EVENTS_OTHERWISE = 20;

    private final Pipeline pipeline;
    private final Broadcast broadcast;
    private final Map<String, Long> lastFed = new ConcurrentHashMap<>();
    private final Map<String, Deque<Event>> events = new HashMap<>();

    /** The one viewed longest ago comes first. */
    private final Map<String, Trail> trails = new LinkedHashMap<>();

    Watch(Pipeline pipeline, Broadcast broadcast) {
        this.pipeline = pipeline;
        this.broadcast = broadcast;
    }

    @Override
    public synchronized void samples(String key, long index, Samples block, int from, int to) {
        lastFed.put(key, System.nanoTime());
        if (trails.size() < FOLLOWED_UNASKED) {
            trails.computeIfAbsent(key, unused -> new Trail(block.channels(), index));
        }
        Trail trail = trails.get(key);
        if (trail != null) {
            trail.add(index, block, from, to);
        }
    }

    @Override
    public synchronized void event(Event event) {
        Deque<Event> kept = events.computeIfAbsent(event.key(), unused -> new ArrayDeque<>());
        while (!kept.isEmpty() && kept.getLast().number() >= event.number()) {
            kept.removeLast(); // the pipeline went back to a checkpoint
        }
        kept.add(event);
        trimEvents(event.key());
        broadcast.publish(event);
    }

    PipelineStatus status() {
        return pipeline.status();
    }

    Controls controls() {
        return pipeline.controls("web");
    }

    JsonNode summaries() {
        return Json.array(controls().summaries(), stream -> Shapes.summary(stream, idle(stream.key())));
    }

    JsonNode view(@Nullable String key) {
        RecentPast past = controls().recentPast(key);
        StreamStatus status = past.status();
        return view(past)
                .put("mode", status.mode())
                .put("steady", status.steady())
                .put("learning", status.learning())
                .put("warmUpLeft", status.warmUpLeft());
    }

    private synchronized ObjectNode view(RecentPast past) {
        StreamStatus status = past.status();
        Trail trail = follow(status.key(), past);
        trail.catchUp(past);
        List<Event> latest = List.copyOf(events.getOrDefault(status.key(), new ArrayDeque<>()));
        return new StreamView(
                        status.key(),
                        status.samples(),
                        trail.trace(),
                        past.segments(),
                        status.modes(),
                        status.remarks(),
                        latest)
                .toJson();
    }

    private Trail follow(String key, RecentPast past) {
        Trail trail = Objects.requireNonNullElseGet(
                trails.remove(key),
                () -> new Trail(past.channels(), past.samples().start()));
        trails.put(key, trail);
        if (trails.size() > MOST_FOLLOWED) {
            String eldest = trails.keySet().iterator().next();
            trails.remove(eldest);
            trimEvents(eldest);
        }
        return trail;
    }

    private void trimEvents(String key) {
        Deque<Event> kept = events.get(key);
        while (kept != null && kept.size() > (trails.containsKey(key) ? EVENTS_IF_FOLLOWED : EVENTS_OTHERWISE)) {
            kept.removeFirst();
        }
    }

    private Optional<Duration> idle(String key) {
        return Optional.ofNullable(lastFed.get(key)).map(then -> Duration.ofNanos(System.nanoTime() - then));
    }
}
