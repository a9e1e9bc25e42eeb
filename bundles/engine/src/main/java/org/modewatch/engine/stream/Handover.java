package org.modewatch.engine.stream;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongToIntFunction;
import org.modewatch.engine.book.KnownMode;
import org.modewatch.engine.book.ModeBook;
import org.modewatch.engine.book.Segment;
import org.modewatch.engine.book.Segments;
import org.modewatch.engine.book.Stretch;

/**
 * Teaches a new detector the modes of a book. It is shown each mode's examples as recordings of their own, and then
 * the recent samples. Each of its own modes gets the id of the book's mode that it overlaps most. So that
 * names last, an unnamed mode gives way to a named one of which the detector's mode covers more than half.
 */
final class Handover {
    private final Engagement engagement;
    private final Tracing found = new Tracing();

    /** The book's ids, by the detector's positions. */
    private final Segments known = new Segments();

    /** Teaches a new detector; {@code fallback} stands in for a channel that is missing throughout a stretch. */
    Handover(Recipe recipe, Outline stream, ModeBook book, double[] fallback) {
        List<KnownMode> modes = book.modes();
        Training examples = new Training(unused -> modes.stream()
                .flatMap(mode -> mode.examples().stream())
                .flatMap(example -> Filler.fill(example.samples().toList(), fallback).stream())
                .toArray(double[][]::new));
        engagement = new Engagement(recipe.create(stream, examples), recipe, book.nextId());
        for (KnownMode mode : modes) {
            for (Stretch example : mode.examples()) {
                show(example, fallback, index -> mode.id());
                engagement.finish(found);
                found.drift();
            }
        }
        show(book.revisableSamples(), fallback, book::modeAt);
        matchModes(book);
    }

    Engagement engagement() {
        return engagement;
    }

    /** Returns the detector's own number for the mode that it is steady in after the recent samples, or 0. */
    int steadyMode() {
        return found.steadyMode();
    }

    private void show(Stretch stretch, double[] fallback, LongToIntFunction idAt) {
        Iterator<double[]> filled =
                Filler.fill(stretch.samples().toList(), fallback).iterator();
        stretch.offsetsWithValues().forEach(offset -> {
            long index = stretch.start() + offset;
            known.assignFrom(engagement.timeline.position(), idAt.applyAsInt(index));
            engagement.update(index, stretch.sample(offset), filled.next(), found);
        });
    }

    private void matchModes(ModeBook book) {
        Map<Integer, Map<Integer, Long>> overlaps = new TreeMap<>();
        for (Segment own : found.segments().between(0, engagement.timeline.position())) {
            for (Segment part : known.between(own.start(), own.end())) {
                if (own.mode() != 0 && part.mode() != 0) {
                    overlaps.computeIfAbsent(own.mode(), mode -> new TreeMap<>())
                            .merge(part.mode(), part.length(), Long::sum);
                }
            }
        }
        Map<Integer, Long> shown = known.between(0, engagement.timeline.position()).stream()
                .collect(groupingBy(Segment::mode, summingLong(Segment::length)));
        overlaps.forEach((own, byId) -> engagement.ids.put(own, bestMatch(byId, shown, book)));
    }

    /** Chooses among the book's modes, given their {@code overlaps} with a new one and how much of each was shown. */
    private static int bestMatch(Map<Integer, Long> overlaps, Map<Integer, Long> shown, ModeBook book) {
        int largest = Collections.max(overlaps.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        if (book.isNamed(largest)) {
            return largest;
        }
        return overlaps.entrySet().stream()
                .filter(overlap -> book.isNamed(overlap.getKey()))
                .filter(overlap -> 2 * overlap.getValue() > shown.getOrDefault(overlap.getKey(), 0L))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(largest);
    }
}
