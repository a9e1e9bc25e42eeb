package org.modewatch.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines up rows of text in columns. */
public final class Table {
    private final String alignments;
    private final List<List<String>> rows = new ArrayList<>();

    /** Creates a table with a column for each letter of {@code alignments}: {@code l} for left, {@code r} for right. */
    public Table(String alignments) {
        this.alignments = alignments;
    }

    public Table row(Object... cells) {
        return row(Arrays.asList(cells));
    }

    public Table row(List<?> cells) {
        rows.add(cells.stream().map(cell -> Terminal.safe(String.valueOf(cell))).toList());
        return this;
    }

    public void print(PrintWriter out) {
        int[] widths = new int[alignments.length()];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0));
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append("  ").append(alignments.charAt(column) == 'r' ? padding + cell : cell + padding);
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
