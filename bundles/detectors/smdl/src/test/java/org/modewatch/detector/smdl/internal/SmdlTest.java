package org.modewatch.detector.smdl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewatch.api.BadInputException;
import org.modewatch.testkit.Steps;

class SmdlTest {
    private static final int CHANGE = 3000;

    private final Random random = new Random(11);

    @ParameterizedTest(name = "{0} channels, memory {1}")
    @CsvSource({"1, 0", "1, 0.9", "1, 0.99", "4, 0", "4, 0.9", "30, 0.5"})
    void leavesStationaryNoiseAlone(int channels, double memory) {
        double[] state = new double[channels];

        assertThat(changes(signal(20_000, channels, (t, c) -> state[c] = memory * state[c] + noise())))
                .isEmpty();
    }

    @Test
    void leavesOutliersRippleAndAFlickeringDigitAlone() {
        assertThat(changes(signal(20_000, 1, (t, c) -> t % 4321 == 4000 ? 1e9 : noise())))
                .isEmpty();
        assertThat(changes(signal(20_000, 1, (t, c) -> Math.sin(t / 7.0) + 0.1 * noise())))
                .isEmpty();
        assertThat(changes(signal(20_000, 1, (t, c) -> Math.rint(20 + 0.17 * noise()))))
                .isEmpty();
    }

    @ParameterizedTest(name = "offset {0}, scale {1}")
    @CsvSource({"0, 1", "1e9, 1", "0, 1e-6"})
    void findsAStepInAnyUnits(double offset, double scale) {
        assertOneChange(5, 1, (t, c) -> offset + scale * (noise() + (t < CHANGE ? 0 : 3)));
    }

    @Test
    void findsASmallStepWithALongerWindow() {
        assertOneChange(100, 1, (t, c) -> noise() + (t < CHANGE ? 0 : 0.7));
    }

    @Test
    void findsANoiselessStepExactly() {
        assertOneChange(0, 1, (t, c) -> t < CHANGE ? 7 : 7.5);
    }

    @Test
    void findsAChangeOfSpread() {
        assertOneChange(30, 1, (t, c) -> noise() * (t < CHANGE ? 1 : 2));
    }

    @Test
    void findsAChangeOfCorrelation() {
        double[] shared = DoubleStream.generate(this::noise).limit(2 * CHANGE).toArray();

        assertOneChange(30, 2, (t, c) -> (c == 1 && t >= CHANGE ? -2 : 2) * shared[t] + noise());
    }

    @Test
    void findsAChangeInTheShareOfOnes() {
        assertOneChange(30, 1, (t, c) -> random.nextDouble() < (t < CHANGE ? 0.2 : 0.8) ? 1 : 0);
    }

    @Test
    void findsAStepInOneOfManyChannels() {
        assertOneChange(30, 200, (t, c) -> noise() + (c == 123 && t >= CHANGE ? 3 : 0));
    }

    @Test
    void copesWithCopiedAndConstantChannels() {
        double[][] step = new Steps(1, 1).visits(2, CHANGE, 3).signal();

        assertOneChange(5, 3, (t, c) -> c == 2 ? 42 : (1 + 2 * c) * step[t][0]);
    }

    @Test
    void findsChangesThatAreOneWindowApart() {
        assertThat(changes(new Steps(1, 1).visits(50, 100, 5).signal())).hasSize(49);
    }

    @Test
    void decidesAPendingPeakAtTheEnd() {
        assertThat(changes(new Steps(1, 1).visits(1, 500, 9).visits(1, 105, 9).signal()))
                .containsExactly(500L);
    }

    @ParameterizedTest
    @CsvSource({
        "1, model, bernoulli, takes only 0 and 1", "65, model, multivariate, at most 64 channels",
        "1, window, 15, at least 16", "200, window, 100000, fewer columns"
    })
    void refusesWhatCannotWork(int channels, String key, String value, String message) {
        assertThatThrownBy(() -> Changes.in(signal(1, channels, (t, c) -> 0.5), Map.of(key, value)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private void assertOneChange(long margin, int channels, Source source) {
        assertThat(changes(signal(2 * CHANGE, channels, source)))
                .singleElement()
                .satisfies(found -> assertThat(found).isBetween(CHANGE - margin, CHANGE + margin));
    }

    private double noise() {
        return random.nextGaussian();
    }

    private static List<Long> changes(double[][] signal) {
        return Changes.in(signal, Map.of());
    }

    private static double[][] signal(int length, int channels, Source source) {
        double[][] signal = new double[length][channels];
        for (int position = 0; position < length; position++) {
            for (int channel = 0; channel < channels; channel++) {
                signal[position][channel] = source.value(position, channel);
            }
        }
        return signal;
    }

    private interface Source {
        double value(int position, int channel);
    }
}
