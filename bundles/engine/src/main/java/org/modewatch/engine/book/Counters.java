package org.modewatch.engine.book;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Recognises running totals. Their level tells when a stretch was recorded, and nothing of its mode. */
final class Counters {
    /** A noise-free signal that steps up between two modes has not risen within either. */
    private static final int FEWEST_RISES = 4;

    private Counters() {}

    /** Returns the columns that are no counters, or all of them if that leaves none. */
    static List<Integer> otherColumns(List<Stretch> stretches, int width) {
        List<Stretch> inOrder = stretches.stream()
                .sorted(Comparator.comparingLong(Stretch::start))
                .toList();
        List<Integer> all = IntStream.range(0, width).boxed().toList();
        List<Integer> others =
                all.stream().filter(column -> !isCounter(inOrder, column)).toList();
        return others.isEmpty() ? all : others;
    }

    /** Returns whether a column rises again and again within the stretches, and never falls in or between them. */
    private static boolean isCounter(List<Stretch> stretches, int column) {
        int rises = 0;
        double last = Double.NaN;
        for (Stretch stretch : stretches) {
            double[] values = stretch.values();
            for (int at = column; at < values.length; at += stretch.width()) {
                if (values[at] < last) {
                    return false;
                }
                rises += at > column && values[at] > last ? 1 : 0;
                last = Double.isNaN(values[at]) ? last : values[at];
            }
        }
        return rises >= FEWEST_RISES;
    }
}
