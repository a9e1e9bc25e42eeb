package org.modewatch.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lines of CSV that are safe to open in a spreadsheet. */
public final class Csv {
    /** Spreadsheets in many countries split cells at these too. */
    private static final QuoteStrategy OTHER_DELIMITERS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            return value.contains(";") || value.contains("\t");
        }
    };

    private static final Pattern FORMULA = Pattern.compile("[\t\r]|\\s*+[=+\\-@]");

    private Csv() {}

    /**
     * Returns one line, ending in {@code \n}. A null is an empty cell. Anything but a {@link Number} is text, and gets
     * an apostrophe in front if a spreadsheet would take it for a formula.
     */
    public static String line(@Nullable Object... cells) {
        StringWriter line = new StringWriter();
        CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_DELIMITERS)
                .bufferSize(0)
                .build(line)
                .writeRecord(Arrays.stream(cells).map(Csv::text).toList());
        return line.toString();
    }

    private static String text(@Nullable Object cell) {
        String text = Objects.toString(cell, "");
        return cell instanceof Number || !FORMULA.matcher(text).lookingAt() ? text : "'" + text;
    }
}
