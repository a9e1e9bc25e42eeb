package org.modewatch.format.csv.internal;

import java.io.IOException;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;

/** Cuts text at the line ends outside quotes. It can tell that a line is incomplete without waiting for the rest. */
final class Lines {
    static final int MAX_LENGTH = 1 << 20;
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final String HARMLESS_CONTROLS = "\t\13\f\32\33";

    private final Decoder decoder;
    private final Deque<Line> putBack = new ArrayDeque<>();
    private char[] buffer = new char[1 << 16];
    private int start;
    private int scanned;
    private int end;
    private boolean ended;

    private String delimiters = "";
    private boolean quotesCount;
    private boolean inQuotes;
    private int closedAt = -1;
    private boolean afterReturn;
    private boolean dropping;
    private long nextNumber = 1;
    private int innerLines;

    Lines(Decoder decoder) {
        this.decoder = decoder;
    }

    /** From now on, a quote at a line's start or after one of {@code delimiters} may hold line ends. */
    void quoteAfter(String delimiters) {
        this.delimiters = delimiters;
        quotesCount = true;
    }

    /** Has {@code lines} read again, before all others. */
    void putBack(List<Line> lines) {
        for (int i = lines.size() - 1; i >= 0; i--) {
            putBack.addFirst(lines.get(i));
        }
    }

    /** Returns the next line, or null at the end. */
    @Nullable
    Line read() throws IOException {
        Cells cells = new Cells();
        return read(cells, true) ? cells.line() : null;
    }

    /** Loads the next line into {@code target}. Returns false at the end, or if it would have to wait and may not. */
    boolean read(Cells target, boolean wait) throws IOException {
        if (!putBack.isEmpty()) {
            target.load(putBack.removeFirst());
            return true;
        }
        while (!scanToLineEnd()) {
            if (!wait || (ended && start == end)) {
                return false;
            }
            if (ended && inQuotes) {
                throw drop(Line.fault(nextNumber, "a quote is opened and never closed"));
            }
            if (ended) {
                break;
            }
            fill();
        }
        int from = textStart();
        target.load(nextNumber, buffer, from, scanned - from);
        afterReturn = scanned < end && buffer[scanned] == '\r';
        nextNumber += 1 + innerLines;
        innerLines = 0;
        closedAt = -1;
        scanned = Math.min(scanned + 1, end);
        start = scanned;
        return true;
    }

    /** Gives up the present row's first line. If an open quote was at fault, the lines after it are rows. */
    private BadRow drop(BadInputException fault) {
        dropping = true;
        inQuotes = false;
        closedAt = -1;
        innerLines = 0;
        return new BadRow(nextNumber++, fault);
    }

    private boolean scanToLineEnd() {
        for (; dropping && start < end; scanned = ++start) {
            afterReturn = buffer[start] == '\r';
            dropping = !afterReturn && buffer[start] != '\n';
        }
        if (afterReturn && start < end) {
            afterReturn = false;
            start += buffer[start] == '\n' ? 1 : 0;
            scanned = start;
        }
        char[] text = buffer;
        int limit = Math.min(end, start + MAX_LENGTH + 1);
        for (int i = scanned; i < limit; i++) {
            if (text[i] <= '"' && text[i] != ' ' && endsLine(i)) {
                scanned = i;
                return true;
            }
        }
        scanned = limit;
        if (scanned - start > MAX_LENGTH) {
            throw drop(Line.fault(
                    nextNumber,
                    "the row is longer than the limit of " + MAX_LENGTH
                            + " characters; is a quote left open, or is this not delimited text?"));
        }
        return false;
    }

    private boolean endsLine(int at) {
        char next = buffer[at];
        if (next == '\n' || next == '\r') {
            innerLines += inQuotes && (next == '\r' || buffer[at - 1] != '\r') ? 1 : 0;
            return !inQuotes;
        }
        if (next == '"') {
            closedAt = inQuotes ? at - start : closedAt;
            inQuotes = !inQuotes && opensQuotes(at);
        } else if (next < ' ' && HARMLESS_CONTROLS.indexOf(next) < 0) {
            throw drop(OtherFormats.binary().at("line " + (nextNumber + innerLines)));
        }
        return false;
    }

    private boolean opensQuotes(int at) {
        int first = textStart();
        if (!quotesCount || buffer[first] == '#' || buffer[first] == '/') {
            return false;
        }
        if (closedAt >= 0 && closedAt == at - start - 1) {
            return true;
        }
        int before = at - 1;
        while (before >= first && buffer[before] == ' ') {
            before--;
        }
        return before < first || delimiters.indexOf(buffer[before]) >= 0;
    }

    /** Exports that were joined have a byte order mark at the start of each. */
    private int textStart() {
        return start < end && buffer[start] == BYTE_ORDER_MARK ? start + 1 : start;
    }

    private void fill() throws IOException {
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, end - start);
            scanned -= start;
            end -= start;
            start = 0;
        }
        if (end > buffer.length / 2) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        CharBuffer free = CharBuffer.wrap(buffer, end, buffer.length - end);
        try {
            ended = !decoder.read(free);
        } catch (BadInputException e) {
            throw e.at("line " + (nextNumber + innerLines));
        }
        end = free.position();
    }
}
