package org.modewatch.math;

/**
 * exp(-x) for whole arrays, as the 64th power of a short series for exp(-x / 64). Unlike {@link Math#exp} that gives
 * the same bits on every machine, and with no table and no branch the compiler can vectorise it.
 */
final class Decay {
    private static final int POWER = 64;

    /** From here on the result is lost in the rounding of 1. */
    private static final double END = 40;

    private Decay() {}

    /** Replaces each x, which is at least 0, with exp(-rate * x), to within 1e-11. */
    static void apply(double rate, double[] values, int from, int to) {
        // Three loops, because the compiler vectorises only short ones.
        shrink(rate / POWER, values, from, to);
        series(values, from, to);
        raise(values, from, to);
    }

    private static void shrink(double factor, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] = Math.min(factor * values[i], END / POWER);
        }
    }

    private static void series(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            double x = values[i];
            double tail = 1.0 / 24 - x * (1.0 / 120 - x * (1.0 / 720));
            values[i] = 1 - x * (1 - x * (1.0 / 2 - x * (1.0 / 6 - x * tail)));
        }
    }

    private static void raise(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            double square = values[i] * values[i];
            double fourth = square * square;
            double eighth = fourth * fourth;
            double sixteenth = eighth * eighth;
            double thirtySecond = sixteenth * sixteenth;
            values[i] = thirtySecond * thirtySecond;
        }
    }
}
