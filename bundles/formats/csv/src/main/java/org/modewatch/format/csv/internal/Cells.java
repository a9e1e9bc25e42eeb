package org.modewatch.format.csv.internal;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;
import java.util.Objects;
import org.modewatch.api.BadInputException;

/** The row that was parsed last, in buffers that are used again for the next. */
final class Cells extends CsvCallbackHandler<Cells> {
    static final int MAX_COLUMNS = 10_000;

    private char[] chars = new char[256];
    /** Cell i reaches from {@code bounds[i]} to just before {@code bounds[i + 1]}. */
    private int[] bounds = new int[16];

    private int count;
    private boolean anyQuoted;
    private long line;

    int count() {
        return count;
    }

    long line() {
        return line;
    }

    /** Returns whether the line holds nothing, or only spaces. */
    boolean isBlank() {
        if (count > 1 || anyQuoted) {
            return false;
        }
        int end = bounds[1];
        while (end > 0 && chars[end - 1] == ' ') {
            end--;
        }
        return end == 0;
    }

    String text(int cell) {
        Objects.checkIndex(cell, count);
        return new String(chars, bounds[cell], bounds[cell + 1] - bounds[cell]);
    }

    double number(int cell) {
        Objects.checkIndex(cell, count);
        return Decimals.parse(chars, bounds[cell], bounds[cell + 1]);
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = startingLine;
        count = 0;
        anyQuoted = false;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        if (count == MAX_COLUMNS) {
            throw new BadInputException(
                    "more than the limit of " + MAX_COLUMNS + " columns; is each sample on a line of its own?");
        }
        int start = bounds[count];
        if (start + length > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (start + length));
        }
        if (++count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * count);
        }
        System.arraycopy(buffer, offset, chars, start, length);
        bounds[count] = start + length;
        anyQuoted |= quoted;
    }

    @Override
    protected void setEmpty() {
        addField(chars, 0, 0, false);
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("the parser is set to know no comments");
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return count;
    }

    @Override
    protected Cells buildRecord() {
        return this;
    }
}
