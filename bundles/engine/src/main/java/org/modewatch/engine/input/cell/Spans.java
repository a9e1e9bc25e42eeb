package org.modewatch.engine.input.cell;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time in nanoseconds, as users write them. */
public final class Spans {
    public static final long SECOND = 1_000_000_000;
    public static final long DAY = 86_400 * SECOND;

    /** From the largest down. */
    private static final List<Map.Entry<String, Long>> UNITS = List.of(
            Map.entry("d", DAY),
            Map.entry("h", 3600 * SECOND),
            Map.entry("min", 60 * SECOND),
            Map.entry("s", SECOND),
            Map.entry("ms", 1_000_000L),
            Map.entry("us", 1000L),
            Map.entry("ns", 1L));

    private static final Pattern FORM = Pattern.compile("(\\d{1,4}(?:\\.\\d{1,9})?) ?(\\p{Alpha}+)");

    private Spans() {}

    static OptionalLong unit(String symbol) {
        return UNITS.stream()
                .filter(unit -> unit.getKey().equals(symbol))
                .mapToLong(Map.Entry::getValue)
                .findFirst();
    }

    /** Reads such as "500ms" or "1.5 h". Gives 0 for anything else. */
    public static long parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        return form.matches()
                ? Math.round(Double.parseDouble(form.group(1))
                        * (double) unit(form.group(2)).orElse(0))
                : 0;
    }

    public static String text(long nanos) {
        Map.Entry<String, Long> unit = UNITS.stream()
                .filter(candidate -> candidate.getValue() <= Math.max(1, nanos))
                .findFirst()
                .orElseThrow();
        BigDecimal amount = new BigDecimal((double) nanos / unit.getValue(), new MathContext(4));
        return amount.stripTrailingZeros().toPlainString() + " " + unit.getKey();
    }
}
