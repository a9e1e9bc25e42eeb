package org.modewatch.format.csv.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/**
 * Reads one decimal number at a time, with either decimal mark and with grouped thousands. Java's own syntax would also
 * take {@code 1d}, {@code 0x1p4} and {@code Infinity}.
 */
final class Decimals {
    /** What a cell says about the decimal mark. */
    enum Form {
        NO_NUMBER,
        /** 12 or 1 234 */
        NEUTRAL,
        /** 1,5 or 1.234,5 */
        FRACTION,
        /** 1.234.567, which could also be an address or a code */
        GROUPS,
        /** 1,234 */
        AMBIGUOUS
    }

    private static final String GROUPING = ".,' \u2019\u00A0\u202F\u2009";
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private char[] plain = new char[32];
    private double value;
    private Mark mark = Mark.POINT;
    private boolean grouped;

    static boolean isNumber(String text) {
        return new Decimals().read(text.toCharArray(), 0, text.length()) != Form.NO_NUMBER;
    }

    /** Returns the last number; an ambiguous one as a fraction. */
    double value() {
        return value;
    }

    /** Returns the decimal mark under which the last number has {@link #value}, unless it is neutral. */
    Mark mark() {
        return mark;
    }

    boolean grouped() {
        return grouped;
    }

    /** Reads the finite number between {@code from} and {@code to}, which spaces may surround. */
    Form read(char[] text, int from, int to) {
        while (from < to && isSpace(text[from])) {
            from++;
        }
        while (from < to && isSpace(text[to - 1])) {
            to--;
        }
        grouped = false;
        int start = afterSign(text, from, to);
        Form form = readShort(text, start, to);
        if (form == Form.NO_NUMBER) {
            form = readAny(text, start, to);
        }
        value = start > from && text[from] != '+' ? -value : value;
        return form;
    }

    /** The usual case. Both the digits and the power of ten are exact as doubles, so their quotient is rightly rounded. */
    private Form readShort(char[] text, int from, int to) {
        if (from == to || to - from > EXACT_DIGITS) {
            return Form.NO_NUMBER;
        }
        long digits = 0;
        int markAt = -1;
        for (int i = from; i < to; i++) {
            char next = text[i];
            if (isDigit(next)) {
                digits = 10 * digits + (next - '0');
            } else if (markAt < 0 && (next == '.' || next == ',') && i + 1 < to) {
                markAt = i;
            } else {
                return Form.NO_NUMBER;
            }
        }
        if (markAt < 0) {
            value = (double) digits;
            return Form.NEUTRAL;
        }
        value = digits / POWERS_OF_TEN[to - markAt - 1];
        mark = text[markAt] == '.' ? Mark.POINT : Mark.COMMA;
        return to - markAt == 4 && isLeadingGroup(text, from, markAt) ? Form.AMBIGUOUS : Form.FRACTION;
    }

    private Form readAny(char[] text, int from, int to) {
        Form form = Form.NEUTRAL;
        int at = afterGroups(text, from, to);
        int first = afterDigits(text, from, to);
        grouped = at > first;
        char separator = grouped ? text[first] : ' ';
        if (separator == '.' || separator == ',') {
            mark = separator == '.' ? Mark.COMMA : Mark.POINT;
            form = Form.GROUPS;
        }
        int markAt = -1;
        if (at < to && text[at] != separator && (text[at] == '.' || (text[at] == ',' && at + 1 < to))) {
            markAt = at;
            mark = text[at] == '.' ? Mark.POINT : Mark.COMMA;
            form = Form.FRACTION;
            at = afterDigits(text, at + 1, to);
        }
        if (at - from == (markAt < 0 ? 0 : 1) || !isExponentOrEmpty(text, at, to)) {
            return Form.NO_NUMBER;
        }
        value = parse(text, from, to, markAt);
        return Double.isFinite(value) ? form : Form.NO_NUMBER;
    }

    private double parse(char[] text, int from, int to, int markAt) {
        if (plain.length < to - from) {
            plain = new char[to - from];
        }
        int length = 0;
        for (int i = from; i < to; i++) {
            char next = text[i];
            if (isDigit(next) || next == 'e' || next == 'E') {
                plain[length++] = next;
            } else if (i == markAt) {
                plain[length++] = '.';
            } else if (next == '-' || next == '\u2212') {
                plain[length++] = '-';
            }
        }
        return JavaDoubleParser.parseDouble(plain, 0, length);
    }

    /** Returns the end of the whole part. A lone point or comma is left to be the decimal mark. */
    private static int afterGroups(char[] text, int from, int to) {
        int first = afterDigits(text, from, to);
        if (first == to || !isLeadingGroup(text, from, first) || GROUPING.indexOf(text[first]) < 0) {
            return first;
        }
        char separator = text[first];
        int at = first;
        while (at < to && text[at] == separator && afterDigits(text, at + 1, to) == at + 4) {
            at += 4;
        }
        boolean markFollows = at < to && (text[at] == '.' || text[at] == ',');
        return at == first + 4 && !markFollows && (separator == '.' || separator == ',') ? first : at;
    }

    private static boolean isLeadingGroup(char[] text, int from, int to) {
        return to > from && to - from <= 3 && text[from] != '0';
    }

    private static boolean isExponentOrEmpty(char[] text, int at, int to) {
        if (at == to) {
            return true;
        }
        int digits = afterSign(text, at + 1, to);
        return (text[at] == 'e' || text[at] == 'E') && digits < to && afterDigits(text, digits, to) == to;
    }

    private static int afterSign(char[] text, int at, int to) {
        return at < to && (text[at] == '-' || text[at] == '+' || text[at] == '\u2212') ? at + 1 : at;
    }

    private static int afterDigits(char[] text, int at, int to) {
        while (at < to && isDigit(text[at])) {
            at++;
        }
        return at;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00A0' || c == '\u202F';
    }
}
