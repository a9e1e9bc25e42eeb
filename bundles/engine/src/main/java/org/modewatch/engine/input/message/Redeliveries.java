package org.modewatch.engine.input.message;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.engine.sample.Samples;

/** Recognises, by their times, the readings of one machine that have come before. */
final class Redeliveries {
    private final Map<String, Trail> trails = new HashMap<>();

    /** Of one channel: the earliest time, the last two, and the last value. Nothing came between those two. */
    private record Trail(long earliest, long before, long last, double value) {
        boolean covers(long time, double other) {
            return time == last ? Double.compare(other, value) == 0 : time >= earliest && time <= before;
        }

        /** One time far ahead, or a clock that was reset, must not make all that follows look old. */
        Trail after(long time, double other) {
            return time < earliest
                    ? new Trail(time, Samples.NO_TIME, time, other)
                    : new Trail(earliest, time > last ? last : before, time, other);
        }
    }

    /** Returns whether values with a time are new, and if so remembers them. */
    boolean admit(long time, Map<String, Double> values) {
        boolean known = values.entrySet().stream().allMatch(value -> {
            Trail trail = trails.get(value.getKey());
            return trail != null && trail.covers(time, value.getValue());
        });
        if (!known) {
            values.forEach((channel, value) -> trails.compute(
                    channel,
                    (unused, trail) ->
                            trail == null ? new Trail(time, Samples.NO_TIME, time, value) : trail.after(time, value)));
        }
        return !known;
    }

    void save(StateWriter out) {
        out.writeEach(new TreeMap<>(trails).entrySet(), entry -> {
            Trail trail = entry.getValue();
            out.writeString(entry.getKey());
            out.writeLong(trail.earliest);
            out.writeLong(trail.before);
            out.writeLong(trail.last);
            out.writeDouble(trail.value);
        });
    }

    void restore(StateReader in) {
        in.readEach(() -> Map.entry(
                        in.readString(), new Trail(in.readLong(), in.readLong(), in.readLong(), in.readDouble())))
                .forEach(entry -> trails.put(entry.getKey(), entry.getValue()));
    }
}
