package org.modewatch.engine.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modewatch.api.output.Event;

class SegmentsTest {
    private static final int LENGTH = 60;

    @Test
    void behavesLikeAnArrayOfLabels() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Segments segments = new Segments();
            int[] labels = new int[LENGTH];
            for (int step = 0; step < 20; step++) {
                changeBoth(segments, labels, random);
                List<Segment> found = segments.between(0, LENGTH);
                assertThat(found.stream()
                                .flatMapToInt(segment -> IntStream.range(0, (int) segment.length())
                                        .map(i -> segment.mode()))
                                .toArray())
                        .containsExactly(labels);
                assertThat(IntStream.range(1, found.size()))
                        .allMatch(i -> found.get(i).mode() != found.get(i - 1).mode());
            }
        }
    }

    private static void changeBoth(Segments segments, int[] labels, Random random) {
        int from = random.nextInt(LENGTH);
        int to = from + random.nextInt(LENGTH - from);
        int mode = 1 + random.nextInt(4);
        int absorbed = 1 + random.nextInt(4);
        switch (random.nextInt(3)) {
            case 0 -> {
                segments.apply(new Event.Mode(mode, "", false, from, 0, List.of()));
                Arrays.fill(labels, from, LENGTH, mode);
            }
            case 1 -> {
                segments.apply(new Event.Revision(from, to, mode, 0));
                Arrays.fill(labels, from, to + 1, mode);
            }
            default -> {
                segments.apply(new Event.Revision(0, LENGTH - 1, mode, absorbed));
                Arrays.setAll(labels, i -> labels[i] == absorbed ? mode : labels[i]);
            }
        }
    }
}
