package org.modewatch.engine.book;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds figures for people. */
final class Digits {
    private static final int FEWEST = 3;
    private static final int MOST_PLAIN_ZEROS = 12;

    private Digits() {}

    /** Keeps enough digits of {@code value} to show two of the step between {@code from} and {@code to}. */
    static double round(double value, double from, double to) {
        BigDecimal exact = decimal(value);
        BigDecimal step = decimal(to).subtract(decimal(from));
        int digits = step.signum() == 0 ? FEWEST : Math.max(FEWEST, magnitude(exact) - magnitude(step) + 2);
        return finite(exact.round(new MathContext(digits)).doubleValue());
    }

    /** Returns such as "47" or "0.003". */
    static String text(double value) {
        BigDecimal digits = decimal(value).stripTrailingZeros();
        return Math.abs(digits.scale()) <= MOST_PLAIN_ZEROS ? digits.toPlainString() : digits.toString();
    }

    private static int magnitude(BigDecimal value) {
        return value.precision() - value.scale();
    }

    private static BigDecimal decimal(double value) {
        return BigDecimal.valueOf(finite(value));
    }

    private static double finite(double value) {
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    }
}
