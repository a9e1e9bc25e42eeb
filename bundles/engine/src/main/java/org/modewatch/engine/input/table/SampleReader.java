package org.modewatch.engine.input.table;

import java.io.IOException;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Rows;
import org.modewatch.api.output.Event;
import org.modewatch.engine.input.cell.Clock;
import org.modewatch.engine.input.cell.Names;
import org.modewatch.engine.input.cell.Spans;
import org.modewatch.engine.input.cell.Vocabulary;
import org.modewatch.engine.sample.Samples;

/** Reads the key, time and numbers of each row of one table. */
public final class SampleReader {
    private static final int LONGEST_KEY = 200;

    private final String origin;
    private final Rows rows;
    private final Layout layout;
    private final Cells cells;
    private final IntFunction<String> texts;
    private final @Nullable Clock clock;
    private final TimeColumns timeColumns;
    private final double rate;

    private String key = Event.DEFAULT_KEY;
    private long time = Samples.NO_TIME;
    private double @Nullable [] values;
    private long count;
    private long timeless;
    private long lastFaultyLine;

    SampleReader(String origin, Rows rows, Layout layout, Optional<TimeStyle> times, Cells cells) {
        this.origin = origin;
        this.rows = rows;
        this.layout = layout;
        this.cells = cells;
        texts = rows::text;
        clock = times.map(TimeStyle::clock).orElse(null);
        timeColumns = layout.time().orElse(new TimeColumns(Names.ABSENT, Names.ABSENT));
        rate = rows.rate();
    }

    /** Reads the next row, and returns whether there was one. */
    boolean next() throws IOException {
        values = null;
        try {
            if (!rows.next()) {
                return false;
            }
        } catch (BadInputException e) {
            throw located(origin, e);
        }
        try {
            if (readTime()) {
                key = key();
                values = cells.read(rows);
            }
            return true;
        } catch (BadInputException e) {
            throw e.at(origin + ", line " + rows.line());
        }
    }

    /** Passes on the row that was just read, unless it was blank, faulty or of no interest. */
    void passTo(SampleSink sink) throws IOException {
        if (values != null) {
            sink.add(key, time, rows.line(), values);
        }
    }

    /** Returns how many rows lacked a time, and were given that of the row before. */
    long timeless() {
        return timeless;
    }

    /** Returns whether the fault that was just thrown left its row behind; a format that is stuck stays on its line. */
    boolean canGoOn() {
        boolean moved = rows.line() > lastFaultyLine;
        lastFaultyLine = rows.line();
        return moved;
    }

    /** Puts the input's name in front of a complaint, which may start with a line. */
    public static BadInputException located(String origin, BadInputException fault) {
        String message = String.valueOf(fault.getMessage());
        if (message.startsWith(origin + ":")) { // the source's own complaint, passed up through the format
            return fault;
        }
        return new BadInputException(origin + (message.startsWith("line ") ? ", " : ": ") + message, fault);
    }

    /** Returns false for a blank row: in a table with times, one that has neither a time nor anything else. */
    private boolean readTime() {
        if (clock == null) {
            time = Double.isNaN(rate) ? Samples.NO_TIME : Math.round((double) count++ * Spans.SECOND / rate);
            return true;
        }
        double number = rows.number(timeColumns.main());
        if (Double.isNaN(number) && rows.text(timeColumns.main()).isBlank()) {
            if (IntStream.range(0, layout.names().size())
                    .mapToObj(texts)
                    .map(Vocabulary::word)
                    .allMatch(Vocabulary::isMissing)) {
                return false;
            }
            if (time != Samples.NO_TIME) {
                timeless++;
                return true;
            }
        }
        time = clock.read(timeColumns.in(texts, number));
        return true;
    }

    private String key() {
        if (layout.key() == Names.ABSENT) {
            return Event.DEFAULT_KEY;
        }
        String written = rows.text(layout.key()).strip();
        if (written.isEmpty() || written.length() > LONGEST_KEY) {
            throw new BadInputException("the key in column '" + layout.names().get(layout.key()) + "' must have 1 to "
                    + LONGEST_KEY + " characters");
        }
        return written;
    }
}
