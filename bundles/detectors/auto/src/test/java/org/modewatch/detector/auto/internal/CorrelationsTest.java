package org.modewatch.detector.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.modewatch.detector.auto.internal.Neighbours.WINDOW;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

class CorrelationsTest {
    @RepeatedTest(10)
    void theRunningUpdateGivesPearsonsCorrelation(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        float[] points = new float[2 * WINDOW + random.nextInt(200)];
        double memory = 0.8 * random.nextDouble();
        for (int i = 1; i < points.length; i++) {
            points[i] = (float) (memory * points[i - 1] + random.nextGaussian());
        }
        Correlations correlations = new Correlations(points);
        int windows = points.length - WINDOW + 1;
        for (int window = 0; window + WINDOW < windows; window++) {
            float[] row = new float[windows];
            correlations.addRow(window, row);
            for (int later = window + WINDOW; later < windows; later++) {
                double expected = covariance(points, window, later)
                        / Math.sqrt(covariance(points, window, window) * covariance(points, later, later));
                assertThat((double) row[later]).isCloseTo(expected, within(0.003));
            }
        }
    }

    private static double covariance(float[] points, int a, int b) {
        double meanA = mean(points, a);
        double meanB = mean(points, b);
        return IntStream.range(0, WINDOW)
                .mapToDouble(i -> (points[a + i] - meanA) * (points[b + i] - meanB))
                .sum();
    }

    private static double mean(float[] points, int from) {
        return IntStream.range(from, from + WINDOW).mapToDouble(i -> points[i]).sum() / WINDOW;
    }
}
