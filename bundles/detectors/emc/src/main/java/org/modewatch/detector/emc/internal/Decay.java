package org.modewatch.detector.emc.internal;

import java.util.Arrays;

/** The powers of 1 - rate and their sums, with which any number of steps of forgetting is caught up on at once. */
final class Decay {
    private static final int TABULATED = 512;
    private static final double NEGLIGIBLE = 1e-100;

    private final double rate;
    private final double logarithm;
    private final double[] powers = new double[TABULATED];
    private final double[] sums = new double[TABULATED];

    Decay(double rate) {
        this.rate = rate;
        logarithm = StrictMath.log1p(-rate);
        Arrays.setAll(powers, this::computePower);
        Arrays.setAll(sums, this::computeSum);
    }

    /** Rounds to 0 what would otherwise shrink to a subnormal number, on which arithmetic is very slow. */
    static double flushed(double value) {
        return value < NEGLIGIBLE ? 0 : value;
    }

    /** Returns what is left of 1 after {@code steps} steps. */
    double power(long steps) {
        return steps < TABULATED ? powers[(int) steps] : computePower(steps);
    }

    /** Returns the sum of the first {@code terms} powers. */
    double sum(long terms) {
        return terms < TABULATED ? sums[(int) terms] : computeSum(terms);
    }

    private double computePower(long steps) {
        return flushed(StrictMath.exp(steps * logarithm));
    }

    private double computeSum(long terms) {
        return rate == 0 ? (double) terms : -StrictMath.expm1(terms * logarithm) / rate;
    }
}
