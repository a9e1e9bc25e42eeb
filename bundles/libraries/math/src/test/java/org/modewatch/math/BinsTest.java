package org.modewatch.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinsTest {
    @Test
    void equalWidthsClampOutliers() {
        Bins bins = Bins.ofEqualWidth(new double[] {0, 1, 8}, 4);

        assertThat(DoubleStream.of(-99, 0, 1.9, 2, 5, 8, 99).mapToInt(bins::binOf))
                .containsExactly(0, 0, 0, 1, 2, 3, 3);
    }

    @Test
    void equalSharesOfSkewedValues() {
        double[] values = new Random(1).doubles(1000).map(u -> Math.exp(20 * u)).toArray();

        assertThat(sizes(values, 4)).containsExactly(250, 250, 250, 250);
    }

    @ParameterizedTest
    @CsvSource({"-1, 0", "0.5, 2", "2, 4"})
    void aFrequentValueFillsOneBin(double frequent, int bin) {
        double[] values = new double[1000];
        Arrays.setAll(values, i -> i < 100 ? (i + 0.5) / 100 : frequent);
        int[] expected = {25, 25, 25, 25, 25};
        expected[bin] = 900;

        assertThat(sizes(values, 5)).containsExactly(expected);
    }

    @Test
    void tiesLeaveNoBinEmpty() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            double[] values = random.doubles(1 + random.nextInt(80))
                    .map(u -> Math.floor(12 * u * u * u))
                    .toArray();
            int count = 2 + random.nextInt(10);

            assertThat(Arrays.stream(sizes(values, count))
                            .filter(size -> size > 0)
                            .count())
                    .isEqualTo(Math.min(count, Arrays.stream(values).distinct().count()));
        }
    }

    @Test
    void aConstantIsToldFromAllElse() {
        double[] constant = {5, 5};
        for (Bins bins : List.of(Bins.ofEqualWidth(constant, 7), Bins.ofEqualShare(constant, 7))) {
            assertThat(DoubleStream.of(4.999, 5, 5.001).mapToInt(bins::binOf)).containsExactly(0, 1, 2);
        }
    }

    private static int[] sizes(double[] values, int count) {
        Bins bins = Bins.ofEqualShare(values, count);
        int[] sizes = new int[count];
        for (double value : values) {
            sizes[bins.binOf(value)]++;
        }
        return sizes;
    }
}
