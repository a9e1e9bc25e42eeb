package org.modewatch.format.xlsx.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Where the table of a sheet lies, judged by its first lines, of which {@code body} holds those with data. */
record Table(int firstColumn, List<String> names, List<Line> body, List<String> remarks) {
    private static final int HEAD_LINES = 200;
    private static final int HEAD_CELLS = 100_000;

    static Table find(Lines lines) {
        List<Line> head = new ArrayList<>();
        Line line;
        for (int cells = 0;
                head.size() < HEAD_LINES && cells < HEAD_CELLS && (line = lines.next()) != null;
                cells += line.width()) {
            head.add(line);
        }
        int width = head.stream().mapToInt(Line::width).max().orElse(0);
        int data = IntStream.range(0, head.size())
                .filter(at -> !head.get(at).first().label() && !startsWithTitle(head, at, width))
                .findFirst()
                .orElse(head.size());
        int header = header(head, data, width);
        int top = header >= 0
                ? header
                : (int) head.stream()
                        .limit(data)
                        .takeWhile(title -> title.isLabels() && title.width() < width)
                        .count();
        int start = header >= 0 ? header + 1 : top;
        List<String> remarks = new ArrayList<>();
        if (top > 0) {
            remarks.add("skipped " + top + (top == 1 ? " title row" : " title rows"));
        }
        if (header < 0) {
            remarks.add("no header");
        } else if (start + 1 < head.size()
                && head.get(start).isUnits()
                && !head.get(start + 1).isLabels()) {
            remarks.add("skipped a row of units");
            start++;
        }
        List<Line> table = head.subList(top, head.size());
        int first = table.stream().mapToInt(row -> row.cells().firstKey()).min().orElse(0);
        int last = table.stream().mapToInt(row -> row.cells().lastKey()).max().orElse(-1);
        Map<Integer, Value> names = header < 0 ? Map.of() : head.get(header).cells();
        return new Table(
                first,
                IntStream.rangeClosed(first, last)
                        .mapToObj(names::get)
                        .map(name -> name == null ? "" : name.text())
                        .toList(),
                head.subList(start, head.size()),
                remarks);
    }

    /** A lone date or number is a title if only titles precede it and a full header is still to come. */
    private static boolean startsWithTitle(List<Line> head, int at, int width) {
        return head.get(at).width() == 1
                && width > 1
                && head.stream().limit(at).allMatch(above -> above.width() < width)
                && head.stream().skip(at + 1L).limit(5).anyMatch(below -> below.isLabels() && below.width() == width);
    }

    /** Returns the widest line of names above {@code data}, or -1. Of two as wide, a blank row or a colon marks the first as a title. */
    private static int header(List<Line> head, int data, int width) {
        int best = -1;
        for (int at = 0; at < data; at++) {
            Line line = head.get(at);
            boolean numberedSensors = best < 0
                    && at + 1 == data
                    && data < head.size()
                    && line.width() == width
                    && line.cells().values().stream()
                            .allMatch(cell -> cell.label() || cell.text().matches("\\d+"));
            boolean unnamedIndex = at + 1 < head.size()
                    && line.cells().firstKey() > head.get(at + 1).cells().firstKey();
            if (!(line.isLabels() || numberedSensors)
                    || !(2 * line.width() > width || unnamedIndex || (at + 1 == data && line.width() > 1))) {
                continue;
            }
            if (best < 0 || line.width() > head.get(best).width() + (line.isUnits() ? 1 : 0)) {
                best = at;
            } else if (line.width() == head.get(best).width()
                    && data < head.size()
                    && !line.isUnits()
                    && (line.number() > head.get(at - 1).number() + 1
                            || head.get(best).first().text().strip().endsWith(":"))) {
                best = at;
            }
        }
        return best;
    }

    /** Returns 2 for what is surely a table, 1 for a few values such as a cover sheet has, and 0 for notes or nothing. */
    int plausibility() {
        long rows = body.stream().filter(line -> !line.isLabels()).count();
        long ledByValue = body.stream().filter(line -> !line.first().label()).count();
        return rows >= 20 || ledByValue >= 2 ? 2 : Long.signum(rows);
    }
}
