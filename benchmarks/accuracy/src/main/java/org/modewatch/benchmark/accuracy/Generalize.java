package org.modewatch.benchmark.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewatch.benchmark.accuracy.Family.Score;
import org.modewatch.benchmark.papers.ClassPathCatalog;
import org.modewatch.engine.plugin.Catalog;

/** Prints, as Markdown tables, how well {@code auto} carries over to other starts, other constants and other machines. */
public final class Generalize {
    private static final List<String> PARTS = List.of("machines", "starts", "held-out");
    private static final List<Integer> DROPPED_ROWS = List.of(0, 200, 300, 800);
    private static final int SEEDS = 5;
    private static final int DRAWS = 16;

    private Generalize() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        List<String> chosen = Stream.of(arguments).skip(1).toList();
        if (arguments.length == 0 || !Files.isDirectory(Path.of(arguments[0])) || !PARTS.containsAll(chosen)) {
            System.err.println("usage: benchmarks/generalize DATA_FOLDER [" + String.join("|", PARTS) + "]...");
            System.exit(2);
        }
        List<String> parts = chosen.isEmpty() ? PARTS : chosen;
        if (parts.contains("machines")) {
            machines();
        }
        if (parts.contains("starts") || parts.contains("held-out")) {
            List<Family> families = read(Path.of(arguments[0]));
            if (parts.contains("starts")) {
                starts(families);
            }
            if (parts.contains("held-out")) {
                heldOut(families);
            }
        }
    }

    private static List<Family> read(Path data) throws IOException, ReflectiveOperationException {
        Catalog catalog = new ClassPathCatalog();
        List<Family> families = new ArrayList<>();
        try (Stream<Path> folders = Files.list(data)) {
            for (Path folder : folders.filter(Files::isDirectory).sorted().toList()) {
                families.add(Family.read(folder, catalog));
            }
        }
        families.removeIf(family -> family.recordings().isEmpty());
        return families;
    }

    private static void machines() {
        header("Simulated machine", List.of("`final` / `live`"));
        Machines.kinds().forEach((name, machine) -> {
            Family family = new Family(
                    name,
                    IntStream.rangeClosed(1, SEEDS)
                            .mapToObj(seed -> machine.apply(new Recorder(seed)))
                            .toList());
            row(name, Stream.of(text(family.score(Variant.SHIPPED))));
        });
    }

    private static void starts(List<Family> families) {
        header("Rows dropped", DROPPED_ROWS.stream().map(String::valueOf).toList());
        for (Family family : families) {
            row(
                    family.name(),
                    DROPPED_ROWS.stream()
                            .map(family::without)
                            .map(rest -> rest.recordings().isEmpty() ? "" : text(rest.score(Variant.SHIPPED))));
        }
    }

    /** Scores each family with the draw of constants that suits all the other families best. */
    private static void heldOut(List<Family> families) {
        Random random = new Random(1);
        List<List<Score>> byDraw = Stream.generate(() -> Variant.draw(random))
                .limit(DRAWS)
                .map(variant ->
                        families.stream().map(family -> family.score(variant)).toList())
                .toList();
        header("Family", List.of("Shipped", "Held out", "Worst draw"));
        for (int at = 0; at < families.size(); at++) {
            int left = at;
            List<Score> best = byDraw.stream()
                    .max(Comparator.comparingDouble(scores -> Score.mean(scores).both() * scores.size()
                            - scores.get(left).both()))
                    .orElseThrow();
            Score worst = byDraw.stream()
                    .map(scores -> scores.get(left))
                    .min(Comparator.comparingDouble(Score::both))
                    .orElseThrow();
            Family family = families.get(left);
            row(
                    family.name(),
                    Stream.of(family.score(Variant.SHIPPED), best.get(left), worst)
                            .map(Generalize::text));
        }
    }

    private static void header(String first, List<String> others) {
        System.out.println();
        row(first, others.stream());
        System.out.println("|---".repeat(1 + others.size()) + "|");
    }

    private static void row(String first, Stream<String> others) {
        System.out.println(Stream.concat(Stream.of(first), others).collect(Collectors.joining(" | ", "| ", " |")));
    }

    private static String text(Score score) {
        return String.format(Locale.ROOT, "%.2f / %.2f", score.revised(), score.live());
    }
}
