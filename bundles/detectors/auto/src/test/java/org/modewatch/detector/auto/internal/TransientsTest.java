package org.modewatch.detector.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Small steps in level, beside short disturbances that are a hundred times as large. */
class TransientsTest {
    private static final int VISIT = 1000;

    private final Random random = new Random(1);

    /** One that lasts about a hundred samples can hide such steps; the manual says so. */
    static Stream<Named<IntToDoubleFunction>> disturbances() {
        return Stream.of(
                named("a ramp at the start", i -> -1000 * Math.max(0, 1 - i / 10.0)),
                named("a slow settling", i -> -1000 * Math.exp(-i / 6.0)),
                named("a dropout at the start", i -> i < 11 ? -1000 : 0),
                named("a short dropout", i -> i >= 500 && i <= 505 ? -1000 : 0),
                named("a long dropout", i -> i >= 500 && i <= 515 ? -1000 : 0),
                named("a knock", i -> i < 500 ? 0 : 1000 * Math.exp((500.0 - i) / 10) * Math.cos(i)),
                named("an inrush", i -> i / VISIT % 2 * 300 * Math.exp(-(i % VISIT) / 3.0)));
    }

    @ParameterizedTest
    @MethodSource("disturbances")
    void aTransientHidesNoLaterChange(IntToDoubleFunction disturbance) {
        for (int channels : new int[] {1, 4}) {
            Labelling found = Labelling.of(steps(channels, disturbance));
            int[] truth = IntStream.range(0, 5 * VISIT).map(i -> i / VISIT % 2).toArray();
            assertThat(Labelling.agreement(found.labels, truth))
                    .as("agreement with %d channels", channels)
                    .isGreaterThan(0.92);
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 0", "100, 1", "200, 0", "300, 1"})
    void quickPulsesThatKeepComingAreAMode(int period, int pulsingVisit) {
        double[][] signal = new double[30_000][];
        Arrays.setAll(signal, i ->
                new double[] {(i / 10_000 % 2 == pulsingVisit && i % period < 5 ? 200 : 0) + random.nextGaussian()});
        Labelling found = Labelling.of(signal, Streams.auto(List.of("x"), Map.of(), 0.001));
        found.hasChangesNear(3 * period, 10_000, 20_000);
        assertThat(found.modes()).containsExactly(1, 2, 1);
    }

    @Test
    void aLargeStretchShorterThanMinDurationIsATransient() {
        double[][] signal = steps(1, i -> i >= 300 && i < 380 ? -20 : 0);
        Labelling.of(signal, Streams.auto(1, Map.of("minDuration", 100))).hasChangesNear(8, 1000, 2000, 3000, 4000);
    }

    /** Only the first channel steps, and only it is disturbed. */
    private double[][] steps(int channels, IntToDoubleFunction disturbance) {
        double[][] signal = new double[5 * VISIT][channels];
        for (int i = 0; i < signal.length; i++) {
            Arrays.setAll(signal[i], channel -> 1000 + random.nextGaussian());
            signal[i][0] += i / VISIT % 2 * 8 + disturbance.applyAsDouble(i);
        }
        return signal;
    }
}
