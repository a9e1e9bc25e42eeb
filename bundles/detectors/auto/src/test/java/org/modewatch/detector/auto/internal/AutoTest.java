package org.modewatch.detector.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.modewatch.detector.auto.internal.Streams.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.detect.Detector;

class AutoTest {
    private final Random random = new Random(1);

    @Test
    void aReturningRhythmKeepsItsMode() {
        Labelling found = Labelling.of(series(5000, i -> Math.sin(2 * Math.PI * i / (i / 1000 % 2 == 0 ? 20 : 50))));
        found.hasChangesNear(40, 1000, 2000, 3000, 4000);
        assertThat(found.modes()).containsExactly(1, 2, 1, 2, 1);
    }

    @Test
    void aChangeOfShapeIsFoundWithinAFewCyclesUnlessMinDurationIsLonger() {
        // A slow rise and a quick fall, then the reverse: the same values, level and spread.
        double[][] signal = series(700, i -> (i < 350 ? i % 50 : 49 - i % 50) / 50.0 + 0.02 * noise());
        Labelling found = Labelling.of(signal);
        found.hasChangesNear(30, 350);
        assertThat(found.modes()).containsExactly(1, 2);
        assertThat(Labelling.of(signal, Streams.auto(1, Map.of("minDuration", 400)))
                        .changes())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"20, 50, 0", "40, 100, 0.02", "30, 45, 0.05"})
    void twoSawtoothWavesInTurnAreTwoModes(int first, int second, double deviation) {
        Labelling found = Labelling.of(series(6000, i -> {
            int period = i / 1500 % 2 == 0 ? first : second;
            return (double) (i % period) / period + deviation * noise();
        }));
        found.hasChangesNear(second, 1500, 3000, 4500);
        assertThat(found.modes()).containsExactly(1, 2, 1, 2);
    }

    @Test
    void textureDividesTheRunningStateOfAMachineThatIsAlsoOff() {
        int[] plan = {0, 1, 2, 0, 1, 2};
        double[][] signal = Streams.rows(18_000, i -> {
            int state = plan[i / 3000];
            double wave = state == 0 ? 0 : Math.sin(2 * Math.PI * i / (state == 1 ? 9.3 : 17.1));
            return new double[] {(state == 0 ? 0 : 1500) + noise(), wave + 0.05 * noise()};
        });
        Labelling found = Labelling.of(signal, Streams.auto(List.of("rpm", "vibration"), Map.of(), 0.001));
        found.hasChangesNear(40, 3000, 6000, 9000, 12_000, 15_000);
        assertThat(found.modes()).containsExactly(1, 2, 3, 1, 2, 3);
    }

    @Test
    void twoVibrationsKeepTheirModesOverManyVisits() {
        Labelling found = Labelling.of(series(
                200_000, i -> (i / 5000 % 2 == 0 ? Math.sin(i * 1.19) : 2.5 * Math.sin(i * 0.31)) + 0.2 * noise()));
        assertThat(found.modes()).hasSize(40);
        assertThat(Arrays.stream(found.live, 20_000, 200_000).distinct()).hasSize(2);
    }

    @Test
    void aLoneChannelThatGlidesToAndFroIsAWaveUnlessTimesShowItSlow() {
        double[][] signal = series(6000, i -> Math.max(-1, Math.min(1, 1.5 * Math.sin(i / 25.0))) + 0.02 * noise());

        assertThat(Labelling.of(signal).count()).isEqualTo(1);
        assertThat(Labelling.of(signal, Streams.auto(List.of("x"), Map.of(), 60))
                        .count())
                .isEqualTo(2);
    }

    @Test
    void twoHundredSamplesAreEnough() {
        Labelling.of(series(200, i -> i < 100 ? noise() : 5 + 1.5 * noise())).hasChangesNear(3, 100);
    }

    @Test
    void aConstantThatComesAliveIsAChangeEvenBesideAStuckChannel() {
        double[][] signal = series(4000, i -> i < 2000 ? 7 : 7 + noise());
        Labelling.of(signal).hasChangesNear(10, 2000);
        assertThat(Labelling.of(map(signal, sample -> new double[] {3, sample[0]}))
                        .changes())
                .isEqualTo(Labelling.of(signal).changes());
    }

    @Test
    void oneStepIsOneFinding() {
        assertThat(Labelling.of(series(11_000, i -> (i < 1000 ? 0 : 5) + noise())).settlings)
                .isEqualTo(2);
    }

    @Test
    void unitsSignOrderAndAGlitchMakeNoDifference() {
        double[][] signal = new double[3000][];
        Arrays.setAll(signal, i -> new double[] {(i / 1000 == 1 ? 5 : 0) + noise(), noise(), noise()});
        Labelling plain = Labelling.of(signal);
        plain.hasChangesNear(3, 1000, 2000);
        assertThat(plain.modes()).containsExactly(1, 2, 1);

        for (UnaryOperator<double[]> change : List.<UnaryOperator<double[]>>of(
                x -> new double[] {x[0] + 1e9, x[1], x[2]},
                x -> new double[] {x[0] * 1e-6, x[1] * 1e6, x[2]},
                x -> new double[] {-x[0], -x[1], -x[2]},
                x -> new double[] {x[2], x[0], 42, x[1]})) {
            assertThat(Labelling.of(map(signal, change)).labels).isEqualTo(plain.labels);
        }
        for (int glitch : new int[] {0, 1, 500, 1500}) {
            double[][] damaged = map(signal, double[]::clone);
            damaged[glitch][0] = 1e12;
            assertThat(Labelling.of(damaged).labels)
                    .as("a glitch at %d", glitch)
                    .isEqualTo(plain.labels);
        }
    }

    /** The system property {@code samples} makes this as long as the documented figure. */
    @ParameterizedTest
    @ValueSource(strings = {"white", "autoregressive", "sine", "correlated", "ramp", "daily"})
    void aSteadySignalHasAtMostOneFalseChange(String kind) {
        Detector auto = Streams.auto(kind.equals("correlated") ? 20 : 1);
        // Only in a long stream does each kept observation stand for many samples, and make valleys by chance.
        int length = Integer.getInteger("samples", 400_000);
        Labelling found = new Labelling(length);
        double[] sample = new double[kind.equals("correlated") ? 20 : 1];
        for (int i = 0; i < length; i++) {
            double level = switch (kind) {
                case "autoregressive" -> 0.95 * sample[0];
                case "sine" -> 5 * Math.sin(2 * Math.PI * i / 500);
                case "correlated" -> 2 * noise();
                case "ramp" -> i / 2000.0;
                case "daily" -> 10 * Math.sin(2 * Math.PI * i / 1440);
                default -> 0;
            };
            Arrays.setAll(sample, channel -> level + noise());
            auto.update(i, sample, found);
        }
        assertThat(found.settlings - 1).as("changes reported live").isBetween(0, 1);
    }

    @Test
    void minDurationIgnoresShorterStretchesAndSensitivityMovesTheThreshold() {
        double[][] signal = series(8000, i -> (i >= 2000 && i < 2060 ? 10 : i >= 5000 ? 20 : 0) + noise());
        Labelling.of(signal).hasChangesNear(3, 2000, 2060, 5000);
        Labelling.of(signal, Streams.auto(List.of("x"), Map.of("minDuration", "2min"), 0.5))
                .hasChangesNear(10, 5000);

        double[][] slight = series(2000, i -> (i < 1000 ? 0 : 0.3) + noise());
        assertThat(Labelling.of(slight).changes()).isEmpty();
        assertThat(Labelling.of(slight, Streams.auto(1, Map.of("sensitivity", 3, "minDuration", 200)))
                        .changes())
                .anyMatch(change -> Math.abs(change - 1000) <= 60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"soon", "-1", "1.5", "9000", "5s"})
    void aBadMinDurationIsRefused(String text) {
        assertThatThrownBy(() -> MinDuration.parse(text, () -> Double.NaN).getAsLong())
                .isInstanceOf(BadInputException.class);
    }

    private double noise() {
        return random.nextGaussian();
    }

    private static double[][] map(double[][] signal, UnaryOperator<double[]> change) {
        return Arrays.stream(signal).map(change).toArray(double[][]::new);
    }
}
