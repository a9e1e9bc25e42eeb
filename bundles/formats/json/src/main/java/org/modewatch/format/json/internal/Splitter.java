package org.modewatch.format.json.internal;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into records: lines, values that span lines, or the items of one array. A parser could not say whether a
 * whole record has arrived, nor find the next one after a fault.
 */
final class Splitter {
    static final int LONGEST_RECORD = 1 << 20;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private enum Layout {
        UNKNOWN,
        LINES,
        INDENTED,
        ARRAY,
        AFTER_ARRAY
    }

    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder text = new StringBuilder();
    private int position;
    private int limit;
    private boolean ended;
    private Layout layout = Layout.UNKNOWN;
    private long line = 1;
    private long startLine;
    private int depth;
    private boolean inString;
    private boolean escaped;
    private boolean tooLong;
    private char previous;
    private @Nullable Entry found;

    Splitter(Reader reader) {
        this.reader = reader;
    }

    /** Returns the next record, waiting for it if need be, or null at the end. */
    @Nullable
    Entry next() throws IOException {
        while (!ready()) {
            fill();
        }
        Entry entry = found;
        found = null;
        return entry;
    }

    /** Returns whether the text that was read holds a further record, or the end. */
    boolean ready() {
        while (found == null && position < limit) {
            accept(buffer[position++]);
        }
        return found != null || ended;
    }

    /** Like {@link #ready}, but first reads what has arrived. */
    boolean arrived() throws IOException {
        while (!ready() && reader.ready()) {
            fill();
        }
        if (!ready() && layout != Layout.ARRAY && depth == 0 && previous == '}' && !inString) {
            endRecord(); // the last line of a file may lack its line end
        }
        return ready();
    }

    private void fill() throws IOException {
        int count = reader.read(buffer);
        position = 0;
        limit = Math.max(count, 0);
        ended = count < 0;
        if (ended && layout == Layout.ARRAY) {
            found = Entry.faulty(line, "the array is not closed, so the file is cut short; copy it again");
        } else if (ended) {
            endRecord();
        }
    }

    private void accept(char c) {
        boolean lineEnd = c == '\n' || c == '\r';
        if (c == '\r' || (c == '\n' && previous != '\r')) {
            line++;
        }
        previous = c;
        if (layout == Layout.UNKNOWN && opensArray(c)) {
            layout = Layout.ARRAY;
            text.setLength(0);
            depth = 0;
        }
        if (layout == Layout.ARRAY && depth == 0 && !inString && (c == ',' || c == ']')) {
            endRecord();
            layout = c == ']' ? Layout.AFTER_ARRAY : layout;
        } else if (text.isEmpty() && (Character.isWhitespace(c) || c == BYTE_ORDER_MARK)) {
            return;
        } else if (lineEnd && endsWithLine()) {
            endRecord();
        } else {
            append(c);
        }
    }

    /** A first line such as {@code [1, 2]} is a row, whereas a bracket before a record or a line end holds all rows. */
    private boolean opensArray(char c) {
        return depth == 1
                && "{[]\r\n".indexOf(c) >= 0
                && !inString
                && text.charAt(0) == '['
                && text.chars().skip(1).allMatch(Character::isWhitespace);
    }

    private boolean endsWithLine() {
        if (layout == Layout.UNKNOWN) {
            String first = text.toString().strip();
            boolean goesOn =
                    depth > 0 && !inString && (first.endsWith("{") || first.endsWith("[") || first.endsWith(","));
            layout = goesOn ? Layout.INDENTED : Layout.LINES;
        }
        return layout != Layout.ARRAY && (layout != Layout.INDENTED || depth <= 0);
    }

    private void append(char c) {
        if (text.isEmpty()) {
            startLine = line;
        }
        if (text.length() < LONGEST_RECORD) {
            text.append(c);
        } else if (!tooLong) {
            tooLong = true;
            found = Entry.faulty(
                    startLine,
                    "the record is longer than " + LONGEST_RECORD + " characters; write one record for each row");
        }
        if (inString) {
            inString = escaped || c != '"';
            escaped = !escaped && c == '\\';
        } else if (c == '"') {
            inString = true;
        } else if (c == '{' || c == '[') {
            depth++;
        } else if (c == '}' || c == ']') {
            depth--;
        }
    }

    private void endRecord() {
        if (!text.isEmpty() && !tooLong) {
            found = layout == Layout.AFTER_ARRAY
                    ? Entry.faulty(startLine, "text follows the array that holds the rows")
                    : Entry.parse(startLine, text.toString());
        }
        text.setLength(0);
        depth = 0;
        inString = false;
        escaped = false;
        tooLong = false;
    }
}
