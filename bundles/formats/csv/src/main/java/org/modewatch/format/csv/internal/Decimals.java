package org.modewatch.format.csv.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/** Reads plain decimal numbers. Java's own syntax would also take {@code 1d}, {@code 0x1p4} and {@code Infinity}. */
final class Decimals {
    private Decimals() {}

    /** Returns the finite number between {@code from} and {@code to}, which spaces may surround, or else NaN. */
    static double parse(char[] text, int from, int to) {
        while (from < to && text[from] <= ' ') {
            from++;
        }
        while (from < to && text[to - 1] <= ' ') {
            to--;
        }
        if (!isDecimal(text, from, to)) {
            return Double.NaN;
        }
        double value = JavaDoubleParser.parseDouble(text, from, to - from);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static boolean isDecimal(char[] text, int from, int to) {
        int start = afterSign(text, from, to);
        int at = afterDigits(text, start, to);
        boolean hasPoint = at < to && text[at] == '.';
        if (hasPoint) {
            at = afterDigits(text, at + 1, to);
        }
        if (at - start == (hasPoint ? 1 : 0)) {
            return false;
        }
        if (at < to && (text[at] == 'e' || text[at] == 'E')) {
            int exponent = afterSign(text, at + 1, to);
            return exponent < to && afterDigits(text, exponent, to) == to;
        }
        return at == to;
    }

    private static int afterSign(char[] text, int at, int to) {
        return at < to && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
    }

    private static int afterDigits(char[] text, int at, int to) {
        while (at < to && text[at] >= '0' && text[at] <= '9') {
            at++;
        }
        return at;
    }
}
