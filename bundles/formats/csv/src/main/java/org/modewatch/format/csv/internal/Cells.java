package org.modewatch.format.csv.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A line and its cells, in buffers that are used again for the next. */
final class Cells {
    static final int MAX_COLUMNS = 10_000;

    private char[] chars = new char[128];
    private int length;
    private long number;

    private int[] starts = new int[8];
    private int[] ends = new int[8];
    private boolean[] quoted = new boolean[8];
    private int count;
    private boolean strayText;

    void load(Line line) {
        load(line.number(), line.text().toCharArray(), 0, line.text().length());
    }

    void load(long number, char[] text, int from, int length) {
        if (length > chars.length) {
            chars = new char[length + length / 4];
        }
        System.arraycopy(text, from, chars, 0, length);
        this.length = length;
        this.number = number;
    }

    Line line() {
        return new Line(number, new String(chars, 0, length));
    }

    long number() {
        return number;
    }

    char[] chars() {
        return chars;
    }

    int length() {
        return length;
    }

    /** Returns the number of cells, which stops one past the limit. */
    int count() {
        return count;
    }

    int start(int cell) {
        return starts[cell];
    }

    int end(int cell) {
        return ends[cell];
    }

    boolean isQuoted(int cell) {
        return quoted[cell];
    }

    /** Returns whether a quoted cell goes on after its closing quote, or has none. */
    boolean hasStrayText() {
        return strayText;
    }

    /** Returns the line's first character that is no space, or else a space. */
    char firstChar() {
        for (int i = 0; i < length; i++) {
            if (chars[i] > ' ') {
                return chars[i];
            }
        }
        return ' ';
    }

    /** Returns the number of cells without the empty ones at the end. */
    int extent() {
        for (int cell = count - 1; cell >= 0; cell--) {
            for (int i = starts[cell]; i < ends[cell]; i++) {
                if (chars[i] > ' ') {
                    return cell + 1;
                }
            }
        }
        return 0;
    }

    String text(int cell) {
        if (cell >= count) {
            return "";
        }
        String text = new String(chars, starts[cell], ends[cell] - starts[cell]);
        return quoted[cell] ? text.replace("\"\"", "\"") : text;
    }

    List<String> texts() {
        return IntStream.range(0, count).mapToObj(this::text).toList();
    }

    void split(Delimiter delimiter) {
        char symbol = delimiter.symbol();
        boolean spaces = delimiter.isSpaces();
        count = 0;
        strayText = false;
        for (int at = 0; at <= length && count <= MAX_COLUMNS; at++) {
            int first = afterPadding(at, symbol);
            if (first < length && chars[first] == '"') {
                at = addQuoted(first + 1, symbol);
            } else if (!spaces) {
                int from = at;
                at = find(symbol, first);
                add(from, at, false);
            } else if (first < length) {
                at = findBlank(first);
                add(first, at, false);
            } else {
                break;
            }
        }
    }

    /** Makes one cell of {@code cell} and the next. */
    void join(int cell) {
        ends[cell] = ends[cell + 1];
        count--;
        System.arraycopy(starts, cell + 2, starts, cell + 1, count - cell - 1);
        System.arraycopy(ends, cell + 2, ends, cell + 1, count - cell - 1);
        System.arraycopy(quoted, cell + 2, quoted, cell + 1, count - cell - 1);
    }

    /** Returns where the delimiter after the cell is. */
    private int addQuoted(int from, char symbol) {
        int close = find('"', from);
        while (close + 1 < length && chars[close + 1] == '"') {
            close = find('"', close + 2);
        }
        add(from, close, true);
        int after = Math.min(close + 1, length);
        int next = symbol == ' ' ? findBlank(after) : find(symbol, after);
        strayText |= close == length || afterPadding(after, symbol) < next;
        return next;
    }

    private int afterPadding(int at, char symbol) {
        while (at < length && chars[at] <= ' ' && (chars[at] != symbol || symbol == ' ')) {
            at++;
        }
        return at;
    }

    private int find(char symbol, int at) {
        while (at < length && chars[at] != symbol) {
            at++;
        }
        return at;
    }

    private int findBlank(int at) {
        while (at < length && chars[at] > ' ') {
            at++;
        }
        return at;
    }

    private void add(int from, int to, boolean inQuotes) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
            quoted = Arrays.copyOf(quoted, 2 * count);
        }
        starts[count] = from;
        ends[count] = to;
        quoted[count++] = inQuotes;
    }
}
