package org.modewatch.detector.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Small steps in level, beside short disturbances that are a hundred times as large. */
class TransientsTest {
    private static final int VISIT = 1000;

    private final Random random = new Random(1);

    static Stream<Named<IntToDoubleFunction>> disturbances() {
        return IntStream.of(3, 10, 30)
                .boxed()
                .flatMap(n -> Stream.of(
                        named("a ramp at the start, " + n, i -> -1000 * Math.max(0, 1 - (double) i / n)),
                        named("a slow settling, " + n, i -> -1000 * Math.exp(-i / (2.0 * n))),
                        named("a dropout at the start, " + n, i -> i < 1 + n / 3 ? -1000 : 0),
                        named("a dropout, " + n, i -> i >= 500 && i <= 500 + n / 2 ? -1000 : 0),
                        named("a knock, " + n, i -> i < 500 ? 0 : 1000 * Math.exp((500.0 - i) / n) * Math.cos(i)),
                        named("an inrush, " + n, i -> i / VISIT % 2 * 300 * Math.exp(-(i % VISIT) / (double) n))));
    }

    @ParameterizedTest
    @MethodSource("disturbances")
    void aTransientHidesNoLaterChangeAndIsNoMode(IntToDoubleFunction disturbance) {
        for (int channels : new int[] {1, 4}) {
            Labelling found = Labelling.of(steps(channels, disturbance));
            found.hasChangesNear(8, 1000, 2000, 3000, 4000);
            assertThat(found.modes()).containsExactly(1, 2, 1, 2, 1);
        }
    }

    @Test
    void aMachineThatRampsUpAndDownReturnsToItsModes() {
        // Off for 300 samples before each visit, with 30 samples of ramp on both sides.
        Labelling found = Labelling.of(steps(1, i -> {
            int at = i % VISIT;
            double running = at < 300 ? (30 - at) / 30.0 : (at - 300) / 30.0;
            return (1000 + i / VISIT % 2 * 8) * (Math.max(0, Math.min(1, running)) - 1);
        }));
        assertThat(found.modes()).containsExactly(1, 2, 1, 3, 1, 2, 1, 3, 1, 2);
    }

    @ParameterizedTest
    @CsvSource({"100, 0", "100, 1", "300, 0", "300, 1"})
    void pulsesThatKeepComingAreAMode(int period, int pulsingVisit) {
        double[][] signal = new double[30_000][];
        Arrays.setAll(signal, i ->
                new double[] {(i / 10_000 % 2 == pulsingVisit && i % period < 5 ? 200 : 0) + random.nextGaussian()});
        Labelling found = Labelling.of(signal);
        found.hasChangesNear(3 * period, 10_000, 20_000);
        assertThat(found.modes()).containsExactly(1, 2, 1);
    }

    @Test
    void aLargeStretchShorterThanMinDurationIsATransient() {
        double[][] signal = steps(1, i -> i >= 300 && i < 380 ? -1000 : 0);
        Labelling.of(signal, new Auto(1, 1, () -> 100)).hasChangesNear(8, 1000, 2000, 3000, 4000);
    }

    @Test
    void restoringAtAnySampleOfATransientChangesNothing() {
        double[][] signal = steps(1, i -> i % 300 < 5 && i < 1500 ? -1000 : 0);
        Labelling interrupted = new Labelling(signal.length);
        Auto auto = new Auto(1, 1, () -> 0);
        for (int i = 0; i < signal.length; i++) {
            auto.update(i, signal[i], interrupted);
            byte[] state = StateWriter.bytesOf(auto);
            auto = new Auto(1, 1, () -> 0);
            auto.restore(new StateReader(state));
        }
        auto.finish(interrupted);
        Labelling plain = Labelling.of(signal);
        assertThat(interrupted.labels).isEqualTo(plain.labels);
        assertThat(interrupted.settlings).isEqualTo(plain.settlings);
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
