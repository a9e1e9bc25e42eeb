package org.modewatch.format.csv.internal;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/** A random table, written in a random dialect that leaves no doubt about it. */
final class RandomExport {
    private enum Column {
        TIME,
        NUMBER,
        SWITCH,
        TAG
    }

    final List<String> names = new ArrayList<>();
    final List<List<String>> rows = new ArrayList<>();
    final String decimal;

    private final Random random;
    private final List<Column> columns = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private final String delimiter;
    private final String charset;

    private final String thousands;
    private final String padding;
    private final boolean quoteAll;
    private final boolean spaces;

    RandomExport(Random random) {
        this.random = random;
        delimiter = pick(",", ";", "\t", "|", " ", "   ");
        spaces = delimiter.startsWith(" ");
        charset = pick("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        decimal = pick(".", ",");
        thousands = pick("", "", "'", " ", "\u00A0", decimal.equals(".") ? "," : ".");
        padding = pick("", "", " ");
        quoteAll = random.nextInt(4) == 0;
        columns.add(pick(Column.TIME, Column.NUMBER, Column.TAG));
        for (int extra = random.nextInt(4); extra > 0; extra--) {
            columns.add(pick(Column.NUMBER, Column.NUMBER, Column.SWITCH, Column.TAG));
        }
        columns.add(Column.NUMBER);
        List<String> heading = heading();
        lines.addAll(heading);
        int length = random.nextInt(3, 12);
        for (int row = 0; row < length; row++) {
            addRow(row, length);
            if (row > 0 && random.nextInt(8) == 0) {
                lines.addAll(pick(List.of(""), List.of("# checked, \"twice"), heading));
            }
        }
        lines.addAll(Collections.nCopies(random.nextInt(3), pick("", delimiter.repeat(columns.size() - 1))));
    }

    String text() {
        String end = pick("\n", "\r\n", "\r");
        return String.join(end, lines) + pick(end, "");
    }

    byte[] encode(String text) {
        return ((charset.startsWith("UTF") ? pick("\uFEFF", "") : "") + text).getBytes(Charset.forName(charset));
    }

    private List<String> heading() {
        List<String> heading = new ArrayList<>();
        if (random.nextBoolean()) {
            heading.add(pick("Report", "Süd plant, line 2 of 7 (night shift only)", "# Source: historian")
                    + pick("", delimiter.repeat(columns.size() - 1)));
            heading.addAll(Collections.nCopies(random.nextInt(2), ""));
        }
        boolean header = random.nextInt(5) > 0;
        for (int i = 0; i < columns.size(); i++) {
            names.add(!header ? "" : columns.get(i) == Column.TIME ? "Time" : pick("flow", "Größe", "p;x,y") + i);
        }
        if (!header) {
            return List.of();
        }
        heading.add(join(names));
        if (random.nextInt(3) == 0) {
            heading.add(join(columns.stream()
                    .map(column -> column == Column.NUMBER ? pick("bar", "°C", "m3/h") : "-")
                    .toList()));
        }
        return heading;
    }

    private void addRow(int row, int length) {
        List<String> written = new ArrayList<>();
        List<String> read = new ArrayList<>();
        for (Column column : columns) {
            boolean last = row == length - 1;
            if (column == Column.NUMBER && (last || random.nextInt(5) > 0)) {
                BigDecimal number = BigDecimal.valueOf(
                        random.nextInt(-9_999_999, 9_999_999) >> random.nextInt(20), last ? 2 : random.nextInt(5));
                written.add(String.format(Locale.ROOT, "%,." + number.scale() + "f", number)
                        .replace(",", "_")
                        .replace(".", decimal)
                        .replace("_", thousands));
                read.add(Reading.plain(number.doubleValue()));
                continue;
            }
            String text = switch (column) {
                case TIME -> pick("2024-01-02T10:00:0", "02.01.2024 10:00:0") + row % 10;
                case SWITCH -> pick("ON", "OFF");
                case TAG -> pick("FIC101", "P7", "valve \"B\"");
                case NUMBER -> pick("NaN", "Bad", "I/O Timeout");
            };
            written.add(text);
            read.add(text);
        }
        lines.add(join(written));
        rows.add(read);
    }

    private String join(List<String> cells) {
        return cells.stream().map(this::quote).collect(Collectors.joining(delimiter, spaces ? padding : "", ""));
    }

    private String quote(String cell) {
        boolean needed = cell.contains(delimiter.substring(0, 1)) || cell.contains("\"") || cell.contains(";");
        return quoteAll || needed ? padding + '"' + cell.replace("\"", "\"\"") + '"' + padding : cell;
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
