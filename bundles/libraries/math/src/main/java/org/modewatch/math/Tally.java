package org.modewatch.math;

import java.util.Arrays;

/** The distinct values of a sample, rising, and how often each occurs. */
record Tally(double[] levels, int[] counts) {
    static Tally of(double[] values) {
        double[] levels = values.clone();
        Arrays.sort(levels);
        int[] counts = new int[levels.length];
        int last = 0;
        for (double value : levels) {
            if (value > levels[last]) {
                levels[++last] = value;
            }
            counts[last]++;
        }
        return new Tally(Arrays.copyOf(levels, last + 1), Arrays.copyOf(counts, last + 1));
    }

    /** Returns the counts, capped so that no level outweighs one of {@code bins} equal bins. Needs as many levels. */
    double[] weightsFor(int bins) {
        int[] rising = counts.clone();
        Arrays.sort(rising);
        double rest = Arrays.stream(counts).sum();
        int shared = bins;
        for (int i = rising.length - 1; rising[i] > rest / shared; i--) {
            rest -= rising[i];
            shared--;
        }
        double cap = rest / shared;
        return Arrays.stream(counts).mapToDouble(count -> Math.min(count, cap)).toArray();
    }
}
