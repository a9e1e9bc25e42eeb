package org.modewatch.math;

import java.util.stream.IntStream;

/** exp(-x) for inner loops. Unlike {@link Math#exp} it gives the same bits on every machine, and it is faster. */
final class Decay {
    private static final int STEPS = 64;

    /** From here on the result is lost in the rounding of 1. */
    private static final int END = 40;

    private static final double[] TABLE = IntStream.range(0, STEPS * END)
            .mapToDouble(step -> StrictMath.exp(-(double) step / STEPS))
            .toArray();

    private Decay() {}

    /** Returns exp(-x) for an x of at least 0, to within 1e-11. */
    static double of(double x) {
        if (x >= END) {
            return 0;
        }
        int step = (int) (x * STEPS);
        double rest = x - step * (1.0 / STEPS);
        double square = rest * rest;
        return TABLE[step] * (1 - rest + square * (0.5 - rest * (1.0 / 6) + square * (1.0 / 24)));
    }
}
