package org.modewatch.views;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.modewatch.api.output.Event;
import org.modewatch.engine.book.Descriptions;
import org.modewatch.engine.book.KnownMode;
import org.modewatch.engine.book.Stretch;

/** Describes a stream's modes, and the transitions between them. */
record ModeCards(Trace trace, List<KnownMode> modes, Map<Integer, Visits> visits) {
    private static final int EXAMPLE_SAMPLES = 300;
    private static final int EXAMPLE_CHANNELS = 3;
    private static final Visits NEVER = new Visits(0, 0, 0, Map.of());

    void addTo(ObjectNode view) {
        ArrayNode cards = view.putArray("modes");
        ArrayNode transitions = view.putArray("transitions");
        long total =
                Math.max(1, visits.values().stream().mapToLong(Visits::samples).sum());
        OptionalDouble period = trace.period();
        Descriptions descriptions = new Descriptions(modes, trace.channels());
        for (KnownMode mode : modes) {
            Visits used = visits.getOrDefault(mode.id(), NEVER);
            ObjectNode card = cards.addObject()
                    .put("id", mode.id())
                    .put("name", mode.name())
                    .put("description", descriptions.of(mode.id()))
                    .put("samples", used.samples())
                    .put("share", (double) used.samples() / (double) total)
                    .put("visits", used.count())
                    .put("typicalSamples", Math.round(used.typical()))
                    .putNull("typicalSeconds");
            period.ifPresent(seconds -> card.put("typicalSeconds", seconds * used.typical()));
            compare(mode, card);
            used.next()
                    .forEach((next, count) -> transitions
                            .addObject()
                            .put("from", mode.id())
                            .put("to", next)
                            .put("count", count));
        }
    }

    private void compare(KnownMode mode, ObjectNode card) {
        Optional<KnownMode> usual = modes.stream()
                .filter(other -> other.id() != mode.id())
                .max(Comparator.comparingLong(
                        other -> visits.getOrDefault(other.id(), NEVER).samples()));
        card.put("comparedWith", usual.map(KnownMode::name).orElse(null));
        List<Event.Difference> differences =
                usual.map(other -> mode.apartFrom(other, trace.channels())).orElse(List.of());
        ArrayNode apart = card.putArray("apart");
        differences.forEach(difference -> apart.addObject()
                .put("channel", difference.channel())
                .put("aspect", difference.aspect().name().toLowerCase(Locale.ROOT))
                .put("from", difference.from())
                .put("to", difference.to()));
        ArrayNode example = card.putArray("example");
        mode.examples().stream()
                .findFirst()
                .map(ModeCards::middle)
                .ifPresent(stretch -> Stream.concat(
                                differences.stream().map(Event.Difference::channel), trace.channels().stream())
                        .distinct()
                        .limit(EXAMPLE_CHANNELS)
                        .forEach(channel ->
                                example.addObject().put("channel", channel).set("values", values(stretch, channel))));
    }

    private ArrayNode values(Stretch stretch, String channel) {
        int column = trace.channels().indexOf(channel);
        return Rounding.forChart(
                stretch.samples().mapToDouble(sample -> sample[column]).toArray());
    }

    private static Stretch middle(Stretch stretch) {
        long start = stretch.start() + Math.max(0, stretch.length() - EXAMPLE_SAMPLES) / 2;
        return stretch.between(start, start + EXAMPLE_SAMPLES);
    }
}
