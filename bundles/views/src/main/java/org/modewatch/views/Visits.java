package org.modewatch.views;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.modewatch.engine.book.KnownMode;
import org.modewatch.engine.book.Segment;
import org.modewatch.engine.book.Usage;

/**
 * How much one mode was used.
 *
 * @param typical the length of a visit in samples: the median where all are known, or else the mean
 * @param next how often each other mode followed
 */
record Visits(long samples, long count, double typical, Map<Integer, Long> next) {
    /** Returns the visits to each mode that has any in these segments. */
    static Map<Integer, Visits> in(List<Segment> segments) {
        List<Segment> known =
                segments.stream().filter(segment -> segment.mode() != 0).toList();
        Map<Integer, List<Long>> lengths = new TreeMap<>();
        Map<Integer, Map<Integer, Long>> next = new HashMap<>();
        for (int i = 0; i < known.size(); i++) {
            int mode = known.get(i).mode();
            lengths.computeIfAbsent(mode, unseen -> new ArrayList<>())
                    .add(known.get(i).length());
            if (i + 1 < known.size() && known.get(i + 1).mode() != mode) {
                next.computeIfAbsent(mode, unseen -> new TreeMap<>())
                        .merge(known.get(i + 1).mode(), 1L, Long::sum);
            }
        }
        Map<Integer, Visits> visits = new TreeMap<>();
        lengths.forEach((mode, all) -> {
            Collections.sort(all);
            double median = (all.get((all.size() - 1) / 2) + all.get(all.size() / 2)) / 2.0;
            long samples = all.stream().mapToLong(Long::longValue).sum();
            visits.put(mode, new Visits(samples, all.size(), median, next.getOrDefault(mode, Map.of())));
        });
        return visits;
    }

    /** Returns the visits to each mode as its book has counted them. */
    static Map<Integer, Visits> ever(List<KnownMode> modes) {
        Map<Integer, Visits> visits = new TreeMap<>();
        for (KnownMode mode : modes) {
            Usage usage = mode.usage();
            visits.put(mode.id(), new Visits(usage.samples(), usage.visits(), usage.meanDwell(), usage.successors()));
        }
        return visits;
    }
}
