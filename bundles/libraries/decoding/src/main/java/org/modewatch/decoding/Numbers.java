package org.modewatch.decoding;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Numbers to and from text, whatever the locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

    private Numbers() {}

    /** Returns the finite decimal number in {@code text}, which spaces may surround, or else NaN. */
    public static double parse(String text) {
        String bare = text.strip();
        return DECIMAL.matcher(bare).matches() ? finite(Double.parseDouble(bare)) : Double.NaN;
    }

    /** Returns {@code value}, or NaN if it is infinite. */
    public static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Returns {@code value} as text. Whole numbers have neither point nor exponent, as they may be keys or times. */
    public static String text(double value) {
        if (!(Math.abs(value) < Long.MAX_VALUE)) {
            return Double.toString(value);
        }
        return value == Math.rint(value)
                ? Long.toString((long) value)
                : BigDecimal.valueOf(value).toPlainString();
    }
}
