package org.modewatch.cli.internal.evaluate;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.modewatch.evaluation.Scores;
import org.modewatch.output.Csv;
import org.modewatch.output.Table;

/** Prints the mean scores under each heading. */
final class Scoreboard {
    enum Shape {
        TABLE,
        CSV
    }

    /** What a score is of; {@code labels} is "live" or "final". */
    record Heading(String data, String detector, String labels) {}

    record Entry(Heading heading, Scores scores) {}

    private static final List<String> COLUMNS = List.of(
            "data",
            "detector",
            "labels",
            "files",
            "ARI",
            "AMI",
            "covering",
            "F1",
            "delay",
            "false alarms",
            "modes",
            "true modes",
            "count right");

    private final Map<Heading, List<Scores>> groups;

    Scoreboard(List<Entry> entries) {
        groups = entries.stream()
                .collect(Collectors.groupingBy(
                        Entry::heading, LinkedHashMap::new, Collectors.mapping(Entry::scores, Collectors.toList())));
    }

    void print(Shape shape, PrintWriter out) {
        List<List<?>> rows = new ArrayList<>(List.of(COLUMNS));
        groups.forEach((heading, scores) -> rows.add(cells(heading, scores)));
        if (shape == Shape.CSV) {
            rows.forEach(row -> out.print(Csv.line(row.toArray())));
        } else {
            Table table = new Table("lll" + "r".repeat(COLUMNS.size() - 3));
            rows.forEach(table::row);
            table.print(out);
        }
    }

    private static List<Object> cells(Heading heading, List<Scores> scores) {
        Scores mean = Scores.mean(scores);
        return List.of(
                heading.data(),
                heading.detector(),
                heading.labels(),
                scores.size(),
                round(mean.ari(), 3),
                round(mean.ami(), 3),
                round(mean.covering(), 3),
                round(mean.f1(), 3),
                round(mean.delay(), 0),
                round(mean.falseAlarms(), 1),
                round(mean.modes(), 1),
                round(mean.trueModes(), 1),
                round(mean.exactCount() * scores.size(), 0));
    }

    private static Object round(double value, int decimals) {
        return Double.isNaN(value) ? "" : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    }
}
