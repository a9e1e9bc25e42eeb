package org.modewatch.format.csv.internal;

import java.io.IOException;
import java.io.InputStream;
import org.modewatch.api.BadInputException;

/**
 * Notes where rows end in the bytes on their way to the parser. The parser cannot tell whether its next row has arrived
 * in full, nor does it limit a row's length or object to a quote that is never closed.
 */
final class RowScanner extends InputStream {
    static final int MAX_ROW_BYTES = 1 << 20;

    private final InputStream bytes;
    private final char delimiter;
    private Quoting quoting = Quoting.CELL_START;
    private boolean afterReturn;
    private boolean blank = true;
    private int rowBytes;
    private long rows;
    private long lastFilledRow;

    RowScanner(InputStream bytes, char delimiter) {
        this.bytes = bytes;
        this.delimiter = delimiter;
    }

    /** Returns the number of the last complete row that is not blank. All rows count, from 1. */
    long lastFilledRow() {
        return lastFilledRow;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = bytes.read(target, offset, length);
        if (count < 0 && quoting == Quoting.INSIDE) {
            throw new BadInputException("a quote is opened and never closed");
        }
        for (int i = offset; i < offset + count; i++) {
            scan(target[i]);
        }
        return count;
    }

    private void scan(byte next) {
        boolean lineEnd = next == '\n' || next == '\r';
        if (lineEnd && quoting != Quoting.INSIDE) {
            rows += next == '\n' && afterReturn ? 0 : 1;
            lastFilledRow = blank ? lastFilledRow : rows;
            blank = true;
            rowBytes = 0;
        } else if (++rowBytes > MAX_ROW_BYTES) {
            throw new BadInputException(
                    "the row is longer than the limit of 1 MiB; is a quote left open, or is this not CSV?");
        } else {
            blank &= next == ' ' && delimiter != ' ';
        }
        afterReturn = next == '\r';
        quoting = quoting.after(next == '"', lineEnd || next == delimiter);
    }
}
