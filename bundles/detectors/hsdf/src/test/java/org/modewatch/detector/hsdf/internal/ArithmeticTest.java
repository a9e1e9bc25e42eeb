package org.modewatch.detector.hsdf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The shortcuts must agree with the definitions. */
class ArithmeticTest {
    private final Random random = new Random(1);

    @Test
    void aRisingFactorialIsTheProductOfItsFactors() {
        for (int trial = 0; trial < 2000; trial++) {
            long first = 1 + random.nextLong(1L << random.nextInt(40));
            int factors = random.nextInt(1 << random.nextInt(11));
            double expected = LongStream.range(first, first + factors)
                    .mapToDouble(n -> Math.log((double) n))
                    .sum();

            assertThat(RisingFactorial.log(first, factors)).isCloseTo(expected, within(1e-8));
        }
    }

    @Test
    void recentValuesHaveTheMedianAndDeviationThatSortingGives() {
        for (int capacity = 1; capacity < 12; capacity++) {
            Recent recent = new Recent(capacity);
            double[] series = random.ints(100, -9, 9).asDoubleStream().toArray();
            for (int end = 1; end <= series.length; end++) {
                recent.add(series[end - 1]);
                double[] last = Arrays.copyOfRange(series, Math.max(0, end - capacity), end);
                double median = median(last);
                double[] distances = Arrays.stream(last)
                        .map(value -> Math.abs(value - median))
                        .toArray();

                assertThat(recent.median()).isEqualTo(median);
                assertThat(recent.deviation()).isEqualTo(median(distances));
            }
        }
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
