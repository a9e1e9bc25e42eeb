package org.modewatch.evaluation;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * One setting as a coordinate of the search. 0 is its starting value, and a step of 1 multiplies the odds of its place
 * in the allowed range by e, so that steps near either end are small.
 *
 * @param key the flat key, such as {@code detector.order}
 */
record Axis(String key, boolean whole, double min, double max, double start) {
    /** The search stays this close to 0. */
    static final double REACH = 3;

    /** A start at an end of its range often means "automatic" or "off". It is kept up to this coordinate. */
    private static final double LEAVES_END_AT = 0.5;

    /** The log odds at which such a setting then begins: 3 % into its range. */
    private static final double NEAR_END = -3.5;

    /** Returns the setting's value at a coordinate. */
    String value(double coordinate) {
        double share = (start - min) / (max - min);
        if (share > 0 && share < 1) {
            share = logistic(Math.log(share / (1 - share)) + coordinate);
        } else if (coordinate > LEAVES_END_AT) {
            share = Math.abs(share - logistic(NEAR_END + 1.5 * (coordinate - LEAVES_END_AT)));
        }
        double value = min + share * (max - min);
        if (whole) {
            return Long.toString(Math.round(value));
        }
        double rounded = new BigDecimal(value).round(new MathContext(5)).doubleValue();
        return BigDecimal.valueOf(Math.max(min, Math.min(max, rounded)))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static double logistic(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }
}
