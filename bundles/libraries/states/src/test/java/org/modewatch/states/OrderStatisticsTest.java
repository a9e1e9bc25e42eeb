package org.modewatch.states;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick ways against sorting, on values with many ties. */
class OrderStatisticsTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 21})
    void aRunningMedianIsThatOfItsWindow(int window) {
        double[] values = IntStream.range(0, 5000)
                .mapToDouble(i -> random.nextInt(200) == 0 ? Double.NaN : random.nextInt(12))
                .toArray();
        RunningMedian median = new RunningMedian(window);
        for (int end = 1; end <= values.length; end++) {
            double[] sorted = Arrays.stream(values, Math.max(0, end - window), end)
                    .sorted()
                    .toArray();
            boolean known = sorted.length == window && !Double.isNaN(sorted[window - 1]);
            assertThat(Double.valueOf(median.add(values[end - 1])))
                    .isEqualTo(Double.valueOf(known ? sorted[window / 2] : Double.NaN));
        }
    }

    @Test
    void aWeightCountsLikeSoManyRepeats() {
        for (int trial = 0; trial < 200; trial++) {
            float[] values = new float[random.nextInt(2, 40)];
            double[] weights = random.ints(values.length, 1, 6).asDoubleStream().toArray();
            for (int i = 0; i < values.length; i++) {
                values[i] = i > 0 && random.nextInt(8) == 0 ? Float.NaN : random.nextInt(10);
            }
            double[] repeated = IntStream.range(0, values.length)
                    .filter(i -> !Float.isNaN(values[i]))
                    .flatMap(i -> IntStream.range(0, (int) weights[i]).map(unused -> i))
                    .mapToDouble(i -> values[i])
                    .sorted()
                    .toArray();
            WeightedValues weighted = new WeightedValues(values, weights);
            for (int rank = 0; rank < repeated.length; rank++) {
                assertThat((double) weighted.valueAt(rank + 1)).isEqualTo(repeated[rank]);
            }
        }
    }
}
