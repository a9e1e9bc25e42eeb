package org.modewatch.engine.input;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Rows;
import org.modewatch.api.output.Event;

/** Reads the samples of one table. */
final class SampleReader {
    private static final Set<String> MISSING = Set.of("", "nan", "na", "n/a", "null");
    private static final int LONGEST_KEY = 200;
    private static final int LONGEST_QUOTE = 40;

    private final String origin;
    private final Rows rows;
    private final Layout layout;
    private final double[] sample;
    private long lastFaultyLine;

    SampleReader(String origin, Rows rows, Layout layout) {
        this.origin = origin;
        this.rows = rows;
        this.layout = layout;
        sample = new double[layout.channels().length];
    }

    /** Adds the next row to {@code block}, and returns whether there was one. */
    boolean readInto(Samples block) throws IOException {
        try {
            if (!rows.next()) {
                return false;
            }
        } catch (BadInputException e) {
            throw located(origin, e);
        }
        try {
            for (int channel = 0; channel < sample.length; channel++) {
                sample[channel] = value(layout.channels()[channel]);
            }
            block.add(key(), time(), rows.line(), sample);
            return true;
        } catch (BadInputException e) {
            throw e.at(origin + ", line " + rows.line());
        }
    }

    /** Returns whether the fault that was just thrown left its row behind; a format that is stuck stays on its line. */
    boolean canGoOn() {
        boolean moved = rows.line() > lastFaultyLine;
        lastFaultyLine = rows.line();
        return moved;
    }

    /** Puts the input's name in front of a format's complaint, which may start with a line. */
    static BadInputException located(String origin, BadInputException fault) {
        String message = String.valueOf(fault.getMessage());
        if (message.startsWith(origin + ":")) { // the source's own complaint, passed up through the format
            return fault;
        }
        return new BadInputException(origin + (message.startsWith("line ") ? ", " : ": ") + message, fault);
    }

    private double value(int column) {
        double number = rows.number(column);
        if (Double.isFinite(number)) {
            return number;
        }
        String text = rows.text(column).strip();
        if (MISSING.contains(text.toLowerCase(Locale.ROOT))) {
            return Double.NaN;
        }
        String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        throw new BadInputException("'" + quote + "' in column '"
                + layout.names().get(column) + "' is not a number; correct it, or ignore the column");
    }

    private long time() {
        int column = layout.time();
        return column == Layout.ABSENT ? Samples.NO_TIME : Times.parse(rows.text(column), rows.number(column));
    }

    private String key() {
        if (layout.key() == Layout.ABSENT) {
            return Event.DEFAULT_KEY;
        }
        String key = rows.text(layout.key()).strip();
        if (key.isEmpty() || key.length() > LONGEST_KEY) {
            throw new BadInputException("the key in column '" + layout.names().get(layout.key()) + "' must have 1 to "
                    + LONGEST_KEY + " characters");
        }
        return key;
    }
}
