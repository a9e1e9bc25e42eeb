package org.modewatch.engine.input.cell;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Times that are numbers.
 *
 * @param unit in nanoseconds
 * @param excel whether they are a spreadsheet's days, in local time; otherwise they count from 1970 or from the start
 */
public record NumericTime(long unit, boolean excel) {
    private static final NumericTime EXCEL = new NumericTime(Spans.DAY, true);
    private static final int EXCEL_DAYS_TO_1970 = 25_569;
    private static final int EXCEL_DAYS_TO_2100 = 73_051;

    /** Epoch seconds stay below this until the year 2286, and milliseconds passed it in April 1970. */
    private static final double NEXT_UNIT_FROM = 1e10;

    private static final Pattern UNIT_IN_NAME = Pattern.compile("(?i).*[^\\p{L}](s|ms|us|ns|min|h|d)(ec|econds)?[])]?");
    private static final Pattern DATE_NAME = Pattern.compile("(?i).*(date|datum).*");
    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,20}(\\.\\d{1,20})?");

    /** Takes the unit from the user, the column's name, or the size of its {@code first} value. */
    public static NumericTime of(TimeFormat format, String name, double first, BooleanSupplier hasFractions) {
        Matcher named = UNIT_IN_NAME.matcher(name.replace('µ', 'u'));
        OptionalLong unit = Spans.unit(
                format == TimeFormat.AUTO && named.matches() ? named.group(1).toLowerCase(Locale.ROOT) : format.text());
        if (unit.isPresent()) {
            return new NumericTime(unit.getAsLong(), false);
        }
        boolean serialSized = first > EXCEL_DAYS_TO_1970 && first < EXCEL_DAYS_TO_2100;
        if (format == TimeFormat.EXCEL
                || (serialSized && (DATE_NAME.matcher(name).matches() || hasFractions.getAsBoolean()))) {
            return EXCEL;
        }
        long bySize = Spans.SECOND;
        for (double size = Math.abs(first); size >= NEXT_UNIT_FROM && bySize > 1; size /= 1000) {
            bySize /= 1000;
        }
        return new NumericTime(bySize, false);
    }

    /** Returns whether a number is a time from 2001 to 2065, in seconds to nanoseconds since 1970. */
    public static boolean isRecentEpoch(double number) {
        return DoubleStream.of(1e9, 1e12, 1e15, 1e18).anyMatch(least -> number >= least && number < 3 * least);
    }

    /** Returns nanoseconds since 1970. {@code text} has the digits that a double cannot hold. */
    long nanos(double number, Supplier<String> text) {
        if (excel) {
            return Math.multiplyExact(Math.round((number - EXCEL_DAYS_TO_1970) * (Spans.DAY / 1e6)), 1_000_000);
        }
        double nanos = number * (double) unit;
        if (Math.abs(nanos) < 1e15) {
            return Math.round(nanos);
        }
        String digits = text.get().strip();
        BigDecimal exact = PLAIN.matcher(digits).matches() && Double.parseDouble(digits) == number
                ? new BigDecimal(digits)
                : BigDecimal.valueOf(number);
        return exact.multiply(BigDecimal.valueOf(unit))
                .setScale(0, RoundingMode.HALF_EVEN)
                .longValueExact();
    }

    @Override
    public String toString() {
        return excel ? "Excel days" : "numbers in units of " + Spans.text(unit);
    }
}
