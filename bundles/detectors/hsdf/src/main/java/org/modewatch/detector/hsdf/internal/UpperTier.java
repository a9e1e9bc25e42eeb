package org.modewatch.detector.hsdf.internal;

import java.util.Map;
import java.util.TreeMap;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The machine whose states are the modes: how often an epoch of one mode was followed by an epoch of another. */
final class UpperTier {
    private final Map<Integer, Map<Integer, Long>> rows = new TreeMap<>();

    void count(int from, int to) {
        add(from, to, 1);
    }

    /** Returns a number in proportion to the probability that {@code to} follows {@code from}; never 0. */
    double odds(int from, int to) {
        return 1.0 + rows.getOrDefault(from, Map.of()).getOrDefault(to, 0L);
    }

    void merge(int absorbed, int into) {
        rows.getOrDefault(absorbed, Map.of()).forEach((to, count) -> add(into, to, count));
        for (Map<Integer, Long> row : rows.values()) {
            Long count = row.get(absorbed);
            if (count != null) {
                row.merge(into, count, Long::sum);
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
                                .map(cell -> new long[] {row.getKey(), cell.getKey(), cell.getValue()}))
                        .toList(),
                out::writeLongs);
    }

    void restore(StateReader in) {
        in.readEach(in::readLongs).forEach(cell -> add((int) cell[0], (int) cell[1], cell[2]));
    }

    private void add(int from, int to, long count) {
        rows.computeIfAbsent(from, absent -> new TreeMap<>()).merge(to, count, Long::sum);
    }
}
