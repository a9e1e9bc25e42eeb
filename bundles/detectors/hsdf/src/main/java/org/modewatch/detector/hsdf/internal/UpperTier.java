package org.modewatch.detector.hsdf.internal;

import java.util.Map;
import java.util.TreeMap;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The machine whose states are the modes: how often an epoch of one mode was followed by an epoch of another. */
final class UpperTier {
    private static final class Tally {
        long count;
    }

    private final Map<Integer, Map<Integer, Tally>> rows = new TreeMap<>();

    void count(int from, int to) {
        add(from, to, 1);
    }

    /** Returns a number in proportion to the probability that {@code to} follows {@code from}; never 0. */
    double odds(int from, int to) {
        Tally tally = rows.getOrDefault(from, Map.of()).get(to);
        return tally == null ? 1 : 1.0 + tally.count;
    }

    void merge(int absorbed, int into) {
        rows.getOrDefault(absorbed, Map.of()).forEach((to, tally) -> add(into, to, tally.count));
        for (Map<Integer, Tally> row : rows.values()) {
            Tally tally = row.get(absorbed);
            if (tally != null) {
                row.computeIfAbsent(into, absent -> new Tally()).count += tally.count;
            }
        }
        forget(absorbed);
    }

    void forget(int mode) {
        rows.remove(mode);
        rows.values().forEach(row -> row.remove(mode));
    }

    void save(StateWriter out) {
        out.writeEach(
                rows.entrySet().stream()
                        .flatMap(row -> row.getValue().entrySet().stream()
                                .map(cell -> new long[] {row.getKey(), cell.getKey(), cell.getValue().count}))
                        .toList(),
                out::writeLongs);
    }

    void restore(StateReader in) {
        in.readEach(in::readLongs).forEach(cell -> add((int) cell[0], (int) cell[1], cell[2]));
    }

    private void add(int from, int to, long count) {
        rows.computeIfAbsent(from, absent -> new TreeMap<>()).computeIfAbsent(to, absent -> new Tally()).count += count;
    }
}
