package org.modewatch.format.xlsx.internal;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;
import org.modewatch.decoding.Numbers;

/** A filled cell. A label is text that could name a column: no number, time, boolean or error. */
record Value(String text, double number, boolean label) {
    private static final Pattern WRITTEN_DATA =
            Pattern.compile("(?s)\\s*(\\d+[-/.:,]\\d[-/.:,+\\dTZAPM ]*|#[A-Z/0]+[!?]?)");

    /** Returns what {@code cell} holds, which for a formula is its saved result, or null if it is empty. */
    static @Nullable Value of(Cell cell, Dates dates) {
        Object content = cell.getValue();
        if (content instanceof BigDecimal decimal) {
            double number = decimal.doubleValue();
            String time = dates.text(cell, number);
            if (time != null) {
                return new Value(time, Double.NaN, false);
            }
            return new Value(
                    decimal.scale() == 0 ? decimal.toString() : Numbers.text(number), Numbers.finite(number), false);
        }
        String text = content == null ? "" : content.toString();
        if (text.isBlank()) {
            return null;
        }
        double number = Numbers.parse(text);
        return new Value(
                text,
                number,
                content instanceof String
                        && Double.isNaN(number)
                        && !WRITTEN_DATA.matcher(text).matches());
    }
}
