package org.modewatch.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Signals for tests, as {@code [sample][channel]}. The same arguments always give the same signal. */
public final class Signals {
    private static final double[] LEVELS = {-0.4, 0.4, 0};
    private static final double[] MEMORIES = {0.85, -0.85, 0};

    private Signals() {}

    /**
     * Returns noise with a deviation of about 1 that passes through regimes of {@code length} samples each. They differ
     * in both level and dynamics.
     *
     * @param regimes each is 0 (low, wanders slowly), 1 (high, swings with every sample) or 2 (white noise around 0)
     */
    public static double[][] regimes(long seed, int channels, int length, int... regimes) {
        Random random = new Random(seed);
        double[][] signal = new double[length * regimes.length][channels];
        double shared = 0;
        for (int i = 0; i < signal.length; i++) {
            int regime = regimes[i / length];
            double memory = MEMORIES[regime];
            shared = memory * shared + Math.sqrt(1 - memory * memory) * random.nextGaussian();
            for (int channel = 0; channel < channels; channel++) {
                signal[i][channel] = LEVELS[regime] + shared + 0.1 * random.nextGaussian();
            }
        }
        return signal;
    }

    /** Returns a signal that has only one {@code value}. */
    public static double[][] constant(int channels, int length, double value) {
        return map(new double[length][channels], zero -> value);
    }

    /** Returns a copy of {@code signal} with {@code change} applied to each value. */
    public static double[][] map(double[][] signal, DoubleUnaryOperator change) {
        return Arrays.stream(signal)
                .map(sample -> Arrays.stream(sample).map(change).toArray())
                .toArray(double[][]::new);
    }

    /** Returns a copy of {@code signal} in which one {@code channel} is stuck at {@code value}. */
    public static double[][] stuck(double[][] signal, int channel, double value) {
        double[][] copy = copy(signal);
        for (double[] sample : copy) {
            sample[channel] = value;
        }
        return copy;
    }

    static double[][] copy(double[][] signal) {
        return map(signal, DoubleUnaryOperator.identity());
    }
}
