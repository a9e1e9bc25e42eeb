package org.modewatch.cli.internal.detect;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;
import org.modewatch.engine.book.Segment;
import org.modewatch.engine.book.Segments;
import org.modewatch.engine.sample.Samples;

/** What one stream of a recording came to. */
final class Outcome {
    private final String key;
    private final Segments segments = new Segments();
    private final NavigableMap<Long, Event.Mode> changes = new TreeMap<>();
    private final Map<Integer, Integer> mergedInto = new HashMap<>();
    private final Map<Long, Instant> boundaryTimes = new HashMap<>();
    private final List<Event> metachanges = new ArrayList<>();
    private long size;
    private long emptySamples;
    private long silences;

    Outcome(String key) {
        this.key = key;
    }

    void apply(Event event) {
        Event.Detail detail = event.detail();
        segments.apply(detail);
        if (detail instanceof Event.Mode settled) {
            if (!settled.why().isEmpty()) {
                changes.put(settled.start(), settled);
            }
        } else if (detail instanceof Event.Revision revision && revision.merged() != 0) {
            mergedInto.put(revision.merged(), revision.mode());
        } else if (detail instanceof Event.Gap gap) {
            emptySamples += gap.silence() == null ? gap.to() - gap.from() + 1 : 0;
            silences += gap.silence() == null ? 0 : 1;
        } else if (detail instanceof Event.Metachange) {
            metachanges.add(event);
        }
    }

    void grow(int samples) {
        size += samples;
    }

    /** Takes the times of a run of samples, and keeps those at which a segment starts or ends. */
    void noteTimes(Labels run, LongSupplier times) {
        for (Segment part : segments(run)) {
            for (long index = part.start(); index < part.end(); index++) {
                long time = times.getAsLong();
                if ((index == part.start() && isBoundary(index))
                        || (index == part.end() - 1 && isBoundary(index + 1))) {
                    boundaryTimes.put(index, requireNonNull(Samples.instant(time)));
                }
            }
        }
    }

    private boolean isBoundary(long index) {
        return index == 0 || index == size || segments.modeAt(index - 1) != segments.modeAt(index);
    }

    String key() {
        return key;
    }

    long size() {
        return size;
    }

    long emptySamples() {
        return emptySamples;
    }

    /** Returns how often the time jumped ahead. */
    long silences() {
        return silences;
    }

    /** Returns the final segments of the samples of one run. */
    List<Segment> segments(Labels run) {
        return segments.between(run.from(), run.from() + run.count());
    }

    List<Segment> segments() {
        return segments.between(0, size);
    }

    List<Event> metachanges() {
        return metachanges;
    }

    /** Returns the reasons given for the change between two segments, whose boundary may have been revised since. */
    List<Event.Difference> why(Segment before, Segment after) {
        return changes.subMap(before.start(), after.end()).values().stream()
                .filter(change ->
                        survivor(change.previous()) == before.mode() && survivor(change.mode()) == after.mode())
                .min(Comparator.comparingLong(change -> Math.abs(change.start() - after.start())))
                .map(Event.Mode::why)
                .orElse(List.of());
    }

    private int survivor(int mode) {
        Integer into = mergedInto.get(mode);
        return into == null ? mode : survivor(into);
    }

    boolean hasTimes() {
        return !boundaryTimes.isEmpty();
    }

    /** Returns the time of the first or last sample of a segment. */
    Instant timeAt(long index) {
        return requireNonNull(boundaryTimes.get(index));
    }

    /** Returns the time from a segment's first sample to that of the next, or to the last sample of all. */
    Duration duration(Segment segment) {
        return Duration.between(timeAt(segment.start()), timeAt(Math.min(segment.end(), size - 1)))
                .abs();
    }
}
