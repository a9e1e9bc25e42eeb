package org.modewatch.api.input;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.modewatch.api.BadInputException;
import org.osgi.annotation.versioning.ConsumerType;

/** A cursor over a table. It starts before the first row. */
@ConsumerType
public interface Rows extends Closeable {
    /** Returns the names of the columns, as the input has them: they may repeat, and are empty where it has none. */
    List<String> columns();

    /**
     * Moves to the next row, waiting for it if need be, and returns whether there is one.
     *
     * @throws BadInputException if the row is malformed; the message starts with "line N: ". If {@link #line} has then
     *     moved on to that row, a service leaves the row out and calls this again.
     */
    boolean next() throws IOException;

    /** Returns whether {@link #next} will not have to wait. Before it waits, the rows so far are processed. */
    default boolean ready() {
        return true;
    }

    /** Returns the line, counted from 1, on which the present row starts. */
    long line();

    /** Returns a cell of the present row as text, which is empty if the cell is. */
    String text(int column);

    /** Returns a cell of the present row as a number, or NaN if it holds anything else. */
    double number(int column);

    /** Returns the rows per second of a table that has no column of times, as in a sound file, or else NaN. */
    default double rate() {
        return Double.NaN;
    }

    /**
     * Returns short phrases that tell the user how the input was understood, such as "decimal commas" or "skipped 2 title
     * lines". Asked for after the last row.
     */
    default List<String> remarks() {
        return List.of();
    }

    @Override
    default void close() throws IOException {}
}
