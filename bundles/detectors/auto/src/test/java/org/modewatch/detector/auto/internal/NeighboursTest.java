package org.modewatch.detector.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.modewatch.detector.auto.internal.Neighbours.PER_WINDOW;
import static org.modewatch.detector.auto.internal.Neighbours.WINDOW;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

class NeighboursTest {
    @RepeatedTest(12)
    void skippingInBulkFindsWhatSortingAllPairsFinds(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        int points = 4 * WINDOW + random.nextInt(300);
        double noise = repetition.getCurrentRepetition() % 3; // a clean cycle gives ties
        List<float[]> channels = Stream.generate(() -> cycle(points, noise, random))
                .limit(1 + random.nextInt(3))
                .toList();
        float[][] rows = allRows(channels);

        Neighbours neighbours = Neighbours.of(channels);

        IntStream.range(0, rows.length)
                .forEach(window -> assertThat(IntStream.range(0, PER_WINDOW).map(rank -> neighbours.of(window, rank)))
                        .containsExactlyElementsOf(nearest(rows, window)));
    }

    private static List<Integer> nearest(float[][] rows, int window) {
        return IntStream.range(0, rows.length)
                .filter(other -> Math.abs(other - window) >= WINDOW)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> -rows[Math.min(window, other)][Math.max(window, other)]))
                .limit(PER_WINDOW)
                .toList();
    }

    private static float[][] allRows(List<float[]> channels) {
        int windows = channels.get(0).length - WINDOW + 1;
        float[][] rows = new float[windows][windows];
        for (float[] channel : channels) {
            Correlations correlations = new Correlations(channel);
            for (int window = 0; window + WINDOW < windows; window++) {
                correlations.addRow(window, rows[window]);
            }
        }
        return rows;
    }

    private static float[] cycle(int length, double noise, Random random) {
        int period = 4 + random.nextInt(20);
        float[] points = new float[length];
        for (int i = 0; i < length; i++) {
            points[i] = (float) (i % period + noise * random.nextGaussian());
        }
        return points;
    }
}
