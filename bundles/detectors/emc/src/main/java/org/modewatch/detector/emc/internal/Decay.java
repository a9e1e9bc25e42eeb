package org.modewatch.detector.emc.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The powers of 1 - rate and their sums, with which any number of steps of forgetting is caught up on at once. */
final class Decay {
    private static final int TABULATED = 512;
    private static final double NEGLIGIBLE = 1e-100;
    private static final int MAX_SHARED = 64;
    private static final Map<Double, Decay> SHARED = new ConcurrentHashMap<>();

    private final double rate;
    private final double logarithm;
    private final double[] powers = new double[TABULATED];

    /** The powers at multiples of {@link #TABULATED}. */
    private final double[] strides = new double[TABULATED];

    private final double[] sums = new double[TABULATED];

    private Decay(double rate) {
        this.rate = rate;
        logarithm = StrictMath.log1p(-rate);
        Arrays.setAll(powers, this::computePower);
        Arrays.setAll(strides, stride -> computePower((long) stride * TABULATED));
        Arrays.setAll(sums, this::computeSum);
    }

    /** The tables outweigh a small chain, so streams with the same rate share them. */
    static Decay at(double rate) {
        if (SHARED.size() > MAX_SHARED) {
            SHARED.clear();
        }
        return SHARED.computeIfAbsent(rate, Decay::new);
    }

    /** Rounds to 0 what would otherwise shrink to a subnormal number, on which arithmetic is very slow. */
    static double flushed(double value) {
        return value < NEGLIGIBLE ? 0 : value;
    }

    /** Returns what is left of 1 after {@code steps} steps. */
    double power(long steps) {
        return steps < TABULATED ? powers[(int) steps] : distantPower(steps);
    }

    /** Returns the sum of the first {@code terms} powers. */
    double sum(long terms) {
        return terms < TABULATED ? sums[(int) terms] : computeSum(terms);
    }

    private double distantPower(long steps) {
        long stride = steps / TABULATED;
        if (stride < TABULATED) {
            return flushed(strides[(int) stride] * powers[(int) (steps % TABULATED)]);
        }
        return strides[TABULATED - 1] == 0 ? 0 : computePower(steps);
    }

    private double computePower(long steps) {
        return flushed(StrictMath.exp(steps * logarithm));
    }

    private double computeSum(long terms) {
        return rate == 0 ? (double) terms : -StrictMath.expm1(terms * logarithm) / rate;
    }
}
