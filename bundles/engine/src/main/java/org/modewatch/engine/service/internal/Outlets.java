package org.modewatch.engine.service.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.UnreadableStateException;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;
import org.modewatch.api.output.Sink;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.engine.config.EventFilter;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.pipeline.Place;

/** The open sinks of one pipeline. */
final class Outlets {
    private final Guard guard;
    private final Place place;
    private final List<Outlet> open = new ArrayList<>();

    private record Outlet(Stage<SinkFactory> stage, Sink sink, Predicate<Event> wanted) {
        String title() {
            return stage.plugin().toString();
        }
    }

    Outlets(Guard guard, Place place) {
        this.guard = guard;
        this.place = place;
    }

    /** Closes and opens sinks so that just {@code stages} are open; one that is opened gets its state, if there is any. */
    void become(List<Stage<SinkFactory>> stages, Map<String, byte[]> states) {
        for (Outlet outlet : List.copyOf(open)) {
            if (stages.stream().noneMatch(outlet.stage()::isSameAs)) {
                open.remove(outlet);
                guard.run(outlet.title(), outlet.sink()::close);
            }
        }
        for (Stage<SinkFactory> stage : stages) {
            if (open.stream().map(Outlet::stage).noneMatch(stage::isSameAs)) {
                open.add(new Outlet(
                        stage,
                        guard.get(stage.plugin().toString(), 0, () -> create(stage, states.get(identity(stage)))),
                        EventFilter.of(stage)));
            }
        }
    }

    void deliver(List<Output> outputs) {
        for (Outlet outlet : outputs.isEmpty() ? List.<Outlet>of() : open) {
            guard.run(outlet.title(), () -> write(outputs, outlet));
        }
    }

    /** Makes all output durable, and returns the states of the sinks that have one. */
    Map<String, byte[]> sync() {
        Map<String, byte[]> states = new ConcurrentHashMap<>();
        for (Outlet outlet : open) {
            guard.run(outlet.title(), () -> {
                outlet.sink().sync();
                if (outlet.sink() instanceof Stateful stateful) {
                    states.put(identity(outlet.stage()), StateWriter.bytesOf(stateful));
                }
            });
        }
        return states;
    }

    /** Closes all sinks. One that cannot be closed loses nothing: what no checkpoint covers is delivered again. */
    void close() {
        for (Outlet outlet : open) {
            try {
                guard.run(outlet.title(), outlet.sink()::close);
            } catch (Fault fault) {
                place.warn("could not close " + fault.getMessage());
            }
        }
        open.clear();
    }

    private Sink create(Stage<SinkFactory> stage, byte @Nullable [] state) {
        Sink sink = stage.create((factory, settings) -> factory.create(settings, place));
        if (state != null && sink instanceof Stateful stateful) {
            try {
                stateful.restore(new StateReader(state));
            } catch (UnreadableStateException e) {
                place.warn(stage.plugin() + " cannot read its state, so output may be repeated: " + e.getMessage());
                return create(stage, null);
            }
        }
        return sink;
    }

    private static void write(List<Output> outputs, Outlet outlet) throws IOException {
        Sink sink = outlet.sink();
        for (Output output : outputs) {
            for (Event event : output.events()) {
                if (outlet.wanted().test(event)) {
                    sink.event(event);
                }
            }
            for (Labels labels : output.labels()) {
                sink.labels(labels);
            }
        }
        sink.flush();
    }

    /** A sink of a file is the same sink while its path is, whatever else is edited. */
    private static String identity(Stage<SinkFactory> stage) {
        String path = stage.config().values().get("path");
        return path == null ? stage.toString() : stage.plugin().name() + " " + path;
    }
}
