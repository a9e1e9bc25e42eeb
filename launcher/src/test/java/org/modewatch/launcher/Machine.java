package org.modewatch.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded vibration of a made-up machine whose states, called A, B and C, differ in pitch and strength. */
final class Machine {
    static final int VISIT = 6000;

    private final Random random;

    Machine(long seed) {
        random = new Random(seed);
    }

    /** Returns the rows, without a header, of one visit to each of {@code states}. */
    String rows(String states) {
        StringBuilder rows = new StringBuilder();
        for (int state : states.chars().toArray()) {
            double period = new double[] {41.3, 5.3, 11.7}[state - 'A'];
            double strength = new double[] {1, 2.5, 0.4}[state - 'A'];
            for (int i = 0; i < VISIT; i++) {
                double value = strength * Math.sin(2 * Math.PI * i / period) + 0.2 * random.nextGaussian();
                rows.append(Math.round(value * 1e4) / 1e4).append('\n');
            }
        }
        return rows.toString();
    }

    Path write(Path file, String states) throws IOException {
        return Files.writeString(file, "x\n" + rows(states));
    }

    /** Returns one column of a labels file. */
    static List<String> column(Path labels, String name) throws IOException {
        List<String> lines = Files.readAllLines(labels);
        int column = List.of(lines.get(0).split(",", -1)).indexOf(name);
        return lines.stream().skip(1).map(line -> line.split(",", -1)[column]).toList();
    }

    /** Returns the label that is most common in each visit. */
    static List<String> visits(List<String> labels) {
        return IntStream.range(0, labels.size() / VISIT)
                .mapToObj(visit -> labels.subList(visit * VISIT, (visit + 1) * VISIT).stream()
                        .collect(Collectors.groupingBy(label -> label, Collectors.counting())))
                .map(counts -> Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey())
                .toList();
    }
}
