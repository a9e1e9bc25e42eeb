package org.modewatch.engine.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modewatch.engine.input.cell.Phrases;
import org.modewatch.engine.input.cell.Spans;
import org.modewatch.engine.sample.Notes;
import org.modewatch.engine.sample.Samples;

/** Sums up the samples of one input for the user. */
final class Tally {
    private static final int STEPS_FOR_RATE = 1000;

    /** Times before this count from the start of a recording or of its day, not from a date. */
    private static final long FIRST_REAL_DATE = 365 * Spans.DAY;

    private final List<Channel> channels;
    private final List<Long> steps = new ArrayList<>();
    private long samples;
    private long missing;
    private String firstKey = "";
    private long previous = Samples.NO_TIME;
    private Sample first = new Sample(Samples.NO_TIME, List.of());
    private long lastTime;
    private double[] lastValues = {};

    private record Sample(long time, List<Double> values) {
        Sample(long time, double[] values) {
            this(time, Arrays.stream(values).boxed().toList());
        }

        @Override
        public String toString() {
            String when = time >= 0 && time < FIRST_REAL_DATE
                    ? Phrases.number((double) time / Spans.SECOND) + " s"
                    : String.valueOf(Samples.instant(time));
            return (time == Samples.NO_TIME ? "" : when + ": ")
                    + Phrases.list(values.stream().map(Phrases::number).toList());
        }
    }

    Tally(List<Channel> channels) {
        this.channels = channels;
    }

    void add(Samples block) {
        if (samples == 0) {
            firstKey = block.key(0);
            first = new Sample(block.time(0), block.sample(0));
        }
        samples += block.size();
        missing += block.countMissing();
        lastTime = block.time(block.size() - 1);
        lastValues = block.sample(block.size() - 1);
        for (int row = 0; row < block.size() && lastTime != Samples.NO_TIME && steps.size() < STEPS_FOR_RATE; row++) {
            if (block.key(row).equals(firstKey)) {
                if (previous != Samples.NO_TIME) {
                    steps.add(block.time(row) - previous);
                }
                previous = block.time(row);
            }
        }
    }

    void report(Notes notes) {
        notes.note(
                "channels",
                channels.size() + ": "
                        + Phrases.list(channels.stream()
                                .map(channel -> channel.name() + (channel.holdsStates() ? " (states)" : ""))
                                .toList()));
        notes.note(
                "samples",
                Phrases.count(samples, "sample")
                        + rate()
                        + (missing == 0 ? "" : ", " + Phrases.count(missing, "missing value")));
        if (samples > 0) {
            notes.note("first", first.toString());
            notes.note("last", new Sample(lastTime, lastValues).toString());
        }
        Map<String, List<String>> suspects = new LinkedHashMap<>();
        channels.forEach(channel -> channel.likelySentinel()
                .ifPresent(value -> suspects.computeIfAbsent(Phrases.number(value), unseen -> new ArrayList<>())
                        .add(channel.name())));
        suspects.forEach((value, names) -> notes.warn(value + " lies far from the other values of "
                + Phrases.list(names) + "; if it marks missing ones, add --missing " + value));
    }

    /** Takes the median step, or the mean where the times are too coarse to tell the rows apart. */
    private String rate() {
        long median = steps.stream().sorted().skip(steps.size() / 2).findFirst().orElse(0L);
        long step = median > 0
                ? median
                : Math.round(steps.stream().mapToLong(Long::longValue).average().orElse(0));
        return step > 0 ? ", one every " + Spans.text(step) : "";
    }
}
