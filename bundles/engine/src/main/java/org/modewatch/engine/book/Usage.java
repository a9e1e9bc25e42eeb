package org.modewatch.engine.book;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** How much one mode was used, and which modes followed it. Lengths are in samples. */
public final class Usage {
    private final NavigableMap<Integer, Long> successors = new TreeMap<>();
    private long samples;
    private long visits;

    public long samples() {
        return samples;
    }

    public long visits() {
        return visits;
    }

    /** Returns the mean length of a visit, or 0 if there was none. */
    public double meanDwell() {
        return visits == 0 ? 0 : (double) samples / visits;
    }

    /** Returns how often each other mode came next. */
    public SortedMap<Integer, Long> successors() {
        return Collections.unmodifiableSortedMap(successors);
    }

    /** Returns the mode that came next most often; of equals, the oldest. */
    public Optional<Integer> likelyNext() {
        return successors.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    void addVisit(long length, int next) {
        samples += length;
        visits++;
        if (next != 0) {
            successors.merge(next, 1L, Long::sum);
        }
    }

    void add(Usage other) {
        samples += other.samples;
        visits += other.visits;
        other.successors.forEach((next, count) -> successors.merge(next, count, Long::sum));
    }

    /** Counts what went to {@code absorbed} as going to {@code mode}, or not at all if that is 0. */
    void redirect(int absorbed, int mode) {
        Long count = successors.remove(absorbed);
        if (count != null && mode != 0) {
            successors.merge(mode, count, Long::sum);
        }
    }

    /** After a merge, a step from one half of the mode to the other is no longer a new visit. */
    void joinVisits(int own) {
        visits -= Objects.requireNonNullElse(successors.remove(own), 0L);
    }

    void save(StateWriter out) {
        out.writeLong(samples);
        out.writeLong(visits);
        out.writeEach(successors.entrySet(), successor -> {
            out.writeInt(successor.getKey());
            out.writeLong(successor.getValue());
        });
    }

    void restore(StateReader in) {
        samples = in.readLong();
        visits = in.readLong();
        in.readEach(() -> Map.entry(in.readInt(), in.readLong()))
                .forEach(entry -> successors.put(entry.getKey(), entry.getValue()));
    }
}
