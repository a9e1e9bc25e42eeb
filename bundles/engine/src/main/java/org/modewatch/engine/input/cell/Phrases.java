package org.modewatch.engine.input.cell;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Pieces of messages about input. */
public final class Phrases {
    private static final int LONGEST_QUOTE = 40;
    private static final int LONGEST_LIST = 60;

    private Phrases() {}

    public static String quote(String cell) {
        String text = cell.strip();
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static String list(List<String> items) {
        return items.stream().limit(LONGEST_LIST).collect(joining(", ")) + (items.size() > LONGEST_LIST ? ", ..." : "");
    }

    public static String number(double value) {
        if (Double.isNaN(value)) {
            return "missing";
        }
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(exact.scale()) < 20 ? exact.toPlainString() : exact.toString();
    }
}
