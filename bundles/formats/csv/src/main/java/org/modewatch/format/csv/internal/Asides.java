package org.modewatch.format.csv.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the lines among the data that are no rows: comments, and the top of a further export. */
final class Asides {
    private final Layout layout;
    private final boolean headerGiven;
    private final Set<String> names = new HashSet<>();
    private final List<String> topLines = new ArrayList<>();
    private long comments;
    private long headers;

    Asides(Layout layout, boolean headerGiven) {
        this.layout = layout;
        this.headerGiven = headerGiven;
        layout.columns().forEach(name -> names.add(name.strip()));
        layout.heading().forEach(line -> topLines.add(line.text()));
        topLines.add("sep=" + layout.sample().delimiter().symbol());
        if (layout.sample().values() > 0) {
            layout.titles().stream()
                    .filter(title -> Shape.above(layout.sample(), title).isNames())
                    .forEach(title -> topLines.add(title.text()));
        }
    }

    List<String> remarks() {
        return Stream.of(
                        Layout.skipped(comments, "comment line", "comment lines"),
                        Layout.skipped(headers, "repeated header", "repeated headers"))
                .flatMap(Optional::stream)
                .toList();
    }

    boolean takeComment(Cells row) {
        if (!isComment(row)) {
            return false;
        }
        comments++;
        return true;
    }

    /** A tag such as "#1 pump" starts no comment in a column of text. */
    boolean isComment(Cells row) {
        char first = row.firstChar();
        if ((first != '#' && first != '/') || !row.line().isComment()) {
            return false;
        }
        String cell = row.text(0).strip();
        boolean tag = layout.sample().kind(0) == Kind.WORD && cell.matches("(#|//)\\w.*");
        boolean overflow = cell.matches("#{2,}") && row.extent() > 1;
        return !((tag || overflow) && layout.fits(row));
    }

    /** Returns whether {@code row} repeats a line from above the data. */
    boolean takeRepeat(Cells row) {
        for (int i = 0; i < topLines.size(); i++) {
            if (equal(row, topLines.get(i))) {
                headers += i == 0 && !layout.heading().isEmpty() ? 1 : 0;
                refuseSymbol(row, i == 0);
                return true;
            }
        }
        if (Decimals.isDigit(row.firstChar()) || (!layout.sample().kind(0).isValue() && layout.fits(row))) {
            return false;
        }
        for (int i = 0; i < layout.titles().size(); i++) {
            if (equalButForDigits(row, layout.titles().get(i).text())) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether {@code row}, which holds no number, is the header in other quotes or spacing. */
    boolean takeNames(Cells row) {
        if (names.size() < 2 || !names.contains(row.text(0).strip())) {
            return false;
        }
        List<String> cells = row.texts().stream().map(String::strip).toList();
        if (!names.equals(new HashSet<>(cells))) {
            return false;
        }
        if (!cells.equals(layout.columns().stream().map(String::strip).toList())) {
            throw Line.fault(
                    row.number(),
                    "the header comes again with its columns in another order; read the parts one by one");
        }
        headers++;
        return true;
    }

    private void refuseSymbol(Cells row, boolean isHeader) {
        if (isHeader
                && !headerGiven
                && layout.columns().size() == 1
                && layout.sample().values() == 0) {
            throw Line.fault(
                    row.number(),
                    "the column's name comes again, so it may be a value; settle that with --set source.header=none or --set source.header="
                            + layout.heading().stream()
                                    .mapToLong(Line::number)
                                    .min()
                                    .orElse(1));
        }
    }

    private static boolean equal(Cells row, String line) {
        if (row.length() != line.length()) {
            return false;
        }
        int at = 0;
        while (at < row.length() && row.chars()[at] == line.charAt(at)) {
            at++;
        }
        return at == row.length();
    }

    /** The titles of two exports differ in their dates and counts. */
    private static boolean equalButForDigits(Cells row, String title) {
        char[] chars = row.chars();
        int i = 0;
        int j = 0;
        boolean letters = false;
        while (true) {
            while (i < row.length() && Decimals.isDigit(chars[i])) {
                i++;
            }
            while (j < title.length() && Decimals.isDigit(title.charAt(j))) {
                j++;
            }
            if (i == row.length() || j == title.length()) {
                return letters && i == row.length() && j == title.length();
            }
            letters |= Character.isLetter(chars[i]);
            if (chars[i++] != title.charAt(j++)) {
                return false;
            }
        }
    }
}
