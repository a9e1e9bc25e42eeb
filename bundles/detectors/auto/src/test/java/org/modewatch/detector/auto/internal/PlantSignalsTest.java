package org.modewatch.detector.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.modewatch.detector.auto.internal.Streams.rows;
import static org.modewatch.detector.auto.internal.Streams.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.detect.Detector;

/** Signals that plants really have, and that trip a search for changes. */
@ParameterizedClass
@ValueSource(longs = {1, 2, 3})
class PlantSignalsTest {
    private final Random random;

    PlantSignalsTest(long seed) {
        random = new Random(seed);
    }

    @Test
    void aCounterMakesNoModes() {
        double[] meter = {0};
        Labelling found = Labelling.of(rows(3000, i -> {
            double power = (i / 500 % 2 == 0 ? 1 : 5) + 0.05 * noise();
            meter[0] += power / 3600;
            return new double[] {power, meter[0]};
        }));
        found.hasChangesNear(0, 500, 1000, 1500, 2000, 2500);
        assertThat(found.count()).isEqualTo(2);
    }

    @Test
    void aHeldTagMakesNoModes() {
        Labelling.of(rows(2400, i -> new double[] {
                    (i < 1200 ? 40 : 12) * (1 + 0.02 * noise()), Math.rint(500 + 0.6 * Math.floorDiv(i, 60)) / 10
                }))
                .hasChangesNear(0, 1200);
    }

    @Test
    void aRoundedDailyCycleIsOneMode() {
        double phase = random.nextDouble(2 * Math.PI);
        Labelling found = Labelling.of(series(5760, i -> Math.rint(40 + 4 * Math.sin(phase + i * Math.PI / 720)) / 2));
        assertThat(found.count()).isEqualTo(1);
    }

    @Test
    void noiseBehindADeadbandIsOneMode() {
        for (double deadband : new double[] {0.5, 1, 2, 3}) {
            double[] logged = {0};
            Labelling found = Labelling.of(series(10_000, i -> {
                double value = noise();
                logged[0] = Math.abs(value - logged[0]) > deadband ? value : logged[0];
                return logged[0];
            }));
            assertThat(found.count())
                    .as("modes with a deadband of %s", deadband)
                    .isEqualTo(1);
        }
    }

    @Test
    void plateausKeepTheirModesAcrossRamps() {
        Labelling found = Labelling.of(series(4 * 3200, i -> {
            int at = i % 3200;
            return noise() + Math.max(0, Math.min(10, Math.min(at - 1000, 3200 - at) / 60.0));
        }));
        int[] low = modesWhere(found, 0, 1000, 3200);
        int[] high = modesWhere(found, 1600, 2600, 3200);
        assertThat(low).hasSize(1);
        assertThat(high).hasSize(1).isNotEqualTo(low);
    }

    @Test
    void stepsAreFoundOnADrift() {
        Labelling.of(series(10_000, i -> i / 1000 % 2 * 4 + i / 1000.0 + noise()))
                .hasChangesNear(
                        10, IntStream.rangeClosed(1, 9).map(i -> 1000 * i).toArray());
    }

    @Test
    void aRateOfRiseIsAMode() {
        double[] level = {0};
        Detector auto = Streams.auto(List.of("level_pct"), Map.of(), 1);
        Labelling found = Labelling.of(
                series(3000, i -> {
                    level[0] += i / 1000 == 1 ? 0.05 : 0.01;
                    return level[0] + 0.2 * noise();
                }),
                auto);
        found.hasChangesNear(20, 1000, 2000);
        assertThat(found.modes()).containsExactly(1, 2, 1);
        assertThat(auto.describe(found.labels[500])).isEqualTo("level_pct rising slowly");
        assertThat(auto.describe(found.labels[1500])).isEqualTo("level_pct rising fast");
    }

    @Test
    void everyShortVisitIsFound() {
        int[] changes = IntStream.iterate(10, i -> i < 1990, i -> i + random.nextInt(6, 19))
                .toArray();
        double[][] signal = series(
                2000, i -> 10 * (Arrays.stream(changes).filter(at -> at <= i).count() % 2) + noise());
        Labelling found = Labelling.of(signal, Streams.auto(List.of("x"), Map.of(), 10));
        found.hasChangesNear(0, changes);
        assertThat(found.count()).isEqualTo(2);
    }

    @Test
    void aQuickSquareWaveIsOneMode() {
        for (double deviation : new double[] {0, 0.05}) {
            double[][] signal = series(
                    5000,
                    i -> (i / 1000 % 2 == 0 ? Math.sin(2 * Math.PI * i / 25) : i % 60 < 30 ? 1 : -1)
                            + deviation * noise());
            Labelling found = Labelling.of(signal, Streams.auto(List.of("x"), Map.of(), 0.001));
            found.hasChangesNear(60, 1000, 2000, 3000, 4000);
            assertThat(found.modes()).containsExactly(1, 2, 1, 2, 1);
        }
    }

    @Test
    void aFewDozenSamplesAreEnough() {
        Labelling.of(series(38, i -> i < 24 ? 300 : 900)).hasChangesNear(0, 24);
    }

    @Test
    void hugeValuesHideNothing() {
        for (int glitch : new int[] {0, 3, 100, 500, 1500, 2500}) {
            Labelling.of(series(5000, i -> i == glitch || i == glitch + 1 ? 1e200 : i / 1000 % 2 * 10 + noise()))
                    .hasChangesNear(1, 1000, 2000, 3000, 4000);
        }
    }

    @Test
    void aMissingChannelChangesNoMode() {
        for (int missing = 0; missing < 2; missing++) {
            double[][] signal = rows(8000, i -> new double[] {(i < 1000 ? 0 : 20) + noise(), 5 + noise()});
            for (int i = 3000; i < 5000; i++) {
                signal[i][missing] = Double.NaN;
            }
            Labelling found = Labelling.of(signal);
            found.hasChangesNear(0, 1000);
            assertThat(Arrays.stream(found.live, 1100, 8000).distinct()).hasSize(1);
        }
    }

    @Test
    void setPointsThatFillTheirRangeAreOneMode() {
        double[] setPoints = random.doubles(100, 20, 100).toArray();
        assertThat(Labelling.of(series(30_000, i -> setPoints[i / 300] + 0.3 * noise()))
                        .count())
                .isEqualTo(1);
    }

    @Test
    void setPointsThatStayFewAndApartAreModes() {
        for (int count : new int[] {3, 4, 5}) {
            int[] truth =
                    IntStream.range(0, 30_000).map(i -> i / 300 * 7 % count).toArray();
            Labelling found = Labelling.of(series(truth.length, i -> 20 * truth[i] + 0.3 * noise()));
            assertThat(Labelling.agreement(found.labels, truth))
                    .as("agreement on %d set points", count)
                    .isGreaterThan(0.99);
        }
    }

    private static int[] modesWhere(Labelling found, int from, int to, int period) {
        return IntStream.range(0, found.labels.length)
                .filter(i -> i % period >= from && i % period < to)
                .map(i -> found.labels[i])
                .distinct()
                .toArray();
    }

    private double noise() {
        return random.nextGaussian();
    }
}
