package org.modewatch.engine.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Fills in the missing channels of past samples, for the stages that need a value for each. */
final class Filler {
    private Filler() {}

    /**
     * Returns copies of successive samples without NaN. A missing channel has its last value, or before that its first,
     * or else the one in {@code fallback}.
     */
    static List<double[]> fill(List<double[]> samples, double[] fallback) {
        double[] held = fallback.clone();
        for (int at = samples.size() - 1; at >= 0; at--) {
            hold(held, samples.get(at));
        }
        List<double[]> filled = new ArrayList<>();
        for (double[] sample : samples) {
            hold(held, sample);
            filled.add(held.clone());
        }
        return filled;
    }

    private static void hold(double[] held, double[] sample) {
        Arrays.setAll(held, channel -> Double.isNaN(sample[channel]) ? held[channel] : sample[channel]);
    }
}
