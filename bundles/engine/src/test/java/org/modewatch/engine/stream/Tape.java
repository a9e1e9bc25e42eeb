package org.modewatch.engine.stream;

import java.util.ArrayList;
import java.util.List;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;

/** Keeps all that a stream puts out. */
final class Tape implements StreamOutput {
    final List<Event> events = new ArrayList<>();
    final StringBuilder labels = new StringBuilder();
    final List<String> warnings = new ArrayList<>();

    @Override
    public void warn(String warning) {
        warnings.add(warning);
    }

    @Override
    public void event(Event event) {
        events.add(event);
    }

    @Override
    public void labels(Labels run) {
        labels.append((run.live() + (run.steady() ? "!" : "?")).repeat(run.count()));
    }

    List<Event.Detail> settled() {
        return events.stream()
                .map(Event::detail)
                .filter(Event.Mode.class::isInstance)
                .toList();
    }
}
