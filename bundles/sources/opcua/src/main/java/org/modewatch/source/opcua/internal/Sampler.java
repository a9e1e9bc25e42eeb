package org.modewatch.source.opcua.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes evenly spaced samples of values that are reported on change. Each sample has every channel's last value at or
 * before its time. Times are milliseconds by the source's clock, which moves only with what the server says, so an
 * outage is never taken for calm.
 */
final class Sampler {
    /** A source time that is further ahead of the server's is not believed. */
    private static final long MOST_AHEAD = Duration.ofMinutes(5).toMillis();

    /** More samples at one go without a change mean that a clock has jumped, which is left as a gap. */
    private static final int MOST_REPEATS = 1000;

    private static final long NEVER = Long.MIN_VALUE;

    private final long interval;
    private final long delay;
    private final Output output;
    private final double[] held;
    private final boolean[] hadValue;
    private final long[] latest;
    private final NavigableMap<Long, Map<Integer, Double>> waiting = new TreeMap<>();

    /** The times of the first and last samples, of earlier subscriptions too. */
    private long first = Long.MAX_VALUE;

    private long last = NEVER;
    private long next = NEVER;
    private boolean sampled;

    /** Until a change has shown the source's clock, the server's stands in for it. */
    private boolean clockKnown;

    /** The source's clock less the server's. */
    private long offset;

    /**
     * A channel's new value; NaN if it is missing.
     *
     * @param afterLoss whether changes before it were dropped
     */
    record Change(int channel, double value, long sourceTime, long serverTime, boolean afterLoss) {}

    /** Takes what comes of changes. */
    interface Output {
        /** Takes a sample, whose values are valid only during the call. */
        void sample(long time, double[] values) throws IOException;

        /** Hears that a change could not be put at its source time. */
        void misplaced(Change change);
    }

    /** Goes on after an earlier sampler's {@link #position}; any other text is a fresh start. */
    Sampler(int channels, long interval, long delay, String position, Output output) {
        this.interval = interval;
        this.delay = delay;
        this.output = output;
        held = new double[channels];
        hadValue = new boolean[channels];
        latest = new long[channels];
        Arrays.fill(held, Double.NaN);
        Arrays.fill(latest, NEVER);
        Matcher span = Pattern.compile("sampled (-?\\d+) to (-?\\d+)").matcher(position);
        if (span.matches()) {
            first = Long.parseLong(span.group(1));
            last = Long.parseLong(span.group(2));
        }
    }

    String position() {
        return "sampled " + first + " to " + last;
    }

    /** Takes the changes that the server sent at {@code now}, by its clock; those of one channel are in order. */
    void add(List<Change> changes, long now) {
        if (next == NEVER && !changes.isEmpty()) {
            next = sampleAt(now);
        }
        List<Change> timed = new ArrayList<>();
        for (Change change : changes) {
            if (hadValue[change.channel]) {
                timed.add(change);
            } else {
                // The state that we found, which may be years old, so its time says nothing about the clock.
                hadValue[change.channel] = !Double.isNaN(change.value);
                put(change.channel, sampled ? change.serverTime + offset : NEVER, change.value);
            }
        }
        if (!clockKnown) {
            timed.stream()
                    .mapToLong(Change::sourceTime)
                    .filter(time -> time <= now + MOST_AHEAD)
                    .min()
                    .ifPresent(this::startAt);
        }
        long newest = NEVER;
        for (Change change : timed) {
            boolean fits = change.sourceTime > next - interval && change.sourceTime <= now + MOST_AHEAD;
            if (fits) {
                newest = Math.max(newest, change.sourceTime);
            } else {
                output.misplaced(change);
            }
            if (change.afterLoss) {
                put(change.channel, latest[change.channel] + interval, Double.NaN);
            }
            put(change.channel, fits ? change.sourceTime : Math.min(change.serverTime, now) + offset, change.value);
        }
        if (newest != NEVER) {
            clockKnown = true;
            offset = newest - now;
        }
    }

    /** Gives the samples that are due, now that all changes up to the server's time {@code now} have been added. */
    void advance(long now) throws IOException {
        sampleUntil(now + offset - delay);
    }

    /** Gives the samples up to the last change, since no more will come. */
    void flush() throws IOException {
        if (!waiting.isEmpty()) {
            sampleUntil(Math.max(next, waiting.lastKey()));
        }
    }

    /** Moves to the source's clock, unless the mailbox would take the samples from there for ones that it has had. */
    private void startAt(long time) {
        long start = sampleAt(time);
        if (start < first || (start > last && !sampled)) {
            waiting.values().forEach(this::hold);
            waiting.clear();
            Arrays.fill(latest, NEVER);
            next = start;
        }
    }

    /** Keeps the order of a channel's values, whatever their times. */
    private void put(int channel, long time, double value) {
        latest[channel] = Math.max(latest[channel], time < next ? next : sampleAt(time));
        waiting.computeIfAbsent(latest[channel], unused -> new HashMap<>()).put(channel, value);
    }

    private void sampleUntil(long end) throws IOException {
        while (next != NEVER && next <= end) {
            long calmUntil = Math.min(waiting.isEmpty() ? end : waiting.firstKey(), end);
            if (calmUntil - next > MOST_REPEATS * interval) {
                next = Math.floorDiv(calmUntil, interval) * interval;
            }
            hold(requireNonNullElse(waiting.remove(next), Map.of()));
            output.sample(next, held);
            sampled = true;
            first = Math.min(first, next);
            last = next;
            next += interval;
        }
    }

    private void hold(Map<Integer, Double> values) {
        values.forEach((channel, value) -> held[channel] = value);
    }

    /** Returns the time of the first sample that shows a change at {@code time}. */
    private long sampleAt(long time) {
        return -Math.floorDiv(-time, interval) * interval;
    }
}
