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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Detector;

/** Whole machines, and what is said of them. */
class MachineStatesTest {
    private static final int LENGTH = 30_000;

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "3, 0", "1, 200", "1, 300", "1, 800"})
    void shortVisitsAreFoundLiveWhereverTheRecordingStarts(long seed, int dropped) {
        Chiller chiller = Chiller.run(seed, LENGTH);
        int[] truth = Arrays.copyOfRange(chiller.truth(), dropped, LENGTH);

        Labelling found = Labelling.of(Arrays.copyOfRange(chiller.signal(), dropped, LENGTH), auto(0));

        assertThat(found.count()).isEqualTo(3);
        assertThat(Labelling.agreement(found.labels, truth)).isGreaterThan(0.99);
        assertThat(Labelling.agreement(found.live, truth)).isGreaterThan(0.97);
    }

    @Test
    void modesAndChannelsAreDescribed() {
        Detector auto = auto(0);
        Labelling found = Labelling.of(Chiller.run(1, LENGTH).signal(), auto);

        assertThat(Arrays.stream(found.labels)
                        .distinct()
                        .mapToObj(auto::describe)
                        .sorted())
                .satisfiesExactly(
                        full -> assertThat(full).matches("power_kw above [45]\\d"),
                        off -> assertThat(off).matches("power_kw below [12]?\\d(\\.\\d)?"),
                        part -> assertThat(part).matches("power_kw between [\\d.]+ and [45]\\d"));
        assertThat(auto.remarks())
                .startsWith("power_kw decides the modes.", "meter_kwh only counts up, so its level is ignored.")
                .anyMatch(remark -> remark.contains("outside_c drift"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void oneMoreModeSplitsOneAndLeavesTheOthers(long seed) {
        double[][] signal = Chiller.run(seed, LENGTH).signal();
        int[] coarser = new int[LENGTH];
        for (int modes = 1; modes <= 3; modes++) {
            Labelling found = Labelling.of(signal, auto(modes));
            assertThat(found.count()).isEqualTo(modes);
            assertThat(strays(found.labels, coarser)).isLessThan(LENGTH / 100);
            coarser = found.labels;
        }
    }

    @Test
    void theNextSplitAndTheLackOfOneAreTold() {
        double[][] signal = series(6000, i -> 10 * (i / 200 % 3) + 0.2 * noise());
        Detector two = Streams.auto(List.of("x"), Map.of("modes", 2), 1);
        Detector five = Streams.auto(List.of("x"), Map.of("modes", 5), 1);

        Labelling.of(signal, two);

        assertThat(two.remarks()).last().asString().startsWith("The next split, with --modes 3, would divide \"x ");
        assertThat(Labelling.of(signal, five).count()).isEqualTo(3);
        assertThat(five.remarks()).contains("5 modes were asked for, but the data holds only 3.");
    }

    @Test
    void theClosestVibrationsShareAModeWhenFewerAreAskedFor() {
        double[] pitches = {0.5, 0.7, 2.5, 0.5, 0.7, 2.5};
        double[][] signal = series(18_000, i -> Math.sin(i * pitches[i / 3000]) + 0.3 * noise());

        assertThat(Labelling.of(signal).modes()).containsExactly(1, 2, 3, 1, 2, 3);
        assertThat(Labelling.of(signal, Streams.auto(1, Map.of("modes", 2))).modes())
                .containsExactly(1, 2, 1, 2);
    }

    /** Beyond all known values, and between two known states. */
    @ParameterizedTest
    @ValueSource(doubles = {120, 52})
    void anUnknownStateIsReportedAtOnceAndKeptThroughALongAbsence(double power) {
        int length = 200_000;
        double[][] signal = Chiller.run(1, length).signal();
        int[] visits = {120_000, length - 100};
        for (int start : visits) {
            IntStream.range(start, start + 40).forEach(i -> signal[i][0] = power + noise());
        }

        Labelling found = Labelling.of(signal, auto(0));

        int unknown = found.live[visits[0] + 19];
        assertThat(Arrays.stream(found.live, 0, visits[0])).doesNotContain(unknown);
        assertThat(found.live[visits[1] + 2]).isEqualTo(unknown);
        assertThat(IntStream.range(0, length).filter(i -> found.labels[i] == unknown))
                .hasSize(80);
    }

    @Test
    void anUnknownStateIsReportedAtOnceAfterLongSteadyRunning() {
        int start = 260_000;
        double[][] signal = rows(start + 20, i -> new double[] {noise() + (i < start ? 0 : 12), noise(), 7});

        Labelling found = Labelling.of(signal);

        assertThat(found.live[start + 19]).isNotEqualTo(found.live[start - 1]);
        found.hasChangesNear(0, start);
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 30, 60})
    void twoLoadsAreTwoModesEvenBesideAMuchLargerStep(double extraLoad) {
        int[] truth = IntStream.range(0, 12_000)
                .map(i -> new int[] {0, 1, 2, 1}[i / 1000 % 4])
                .toArray();
        double[][] signal = rows(truth.length, i -> {
            double flow = new double[] {5, 60, 60 + extraLoad}[truth[i]];
            return new double[] {flow * (1 + 0.03 * noise()), (truth[i] == 0 ? 1 : 5) + 0.1 * noise(), noise()};
        });

        Labelling found = Labelling.of(signal);

        assertThat(found.count()).isEqualTo(3);
        assertThat(Labelling.agreement(found.labels, truth)).isGreaterThan(0.99);
    }

    @Test
    void aFaultThatLeavesTheCurveOfADriveIsAMode() {
        double[] speeds = random.doubles(150, 40, 100).toArray();
        int[] truth =
                IntStream.range(0, 45_000).map(i -> i / 300 % 30 == 29 ? 1 : 0).toArray();
        double[][] signal = rows(truth.length, i -> {
            double speed = speeds[i / 300];
            return new double[] {speed, speed * (truth[i] == 1 ? 0.5 : 1) * (1 + 0.01 * noise())};
        });
        Detector auto = Streams.auto(List.of("speed", "flow"), Map.of(), 10);

        Labelling found = Labelling.of(signal, auto);

        assertThat(Labelling.agreement(found.labels, truth)).isGreaterThan(0.98);
        assertThat(auto.describe(found.labels[truth.length - 1]))
                .containsAnyOf("flow low for speed", "speed high for flow");
    }

    @Test
    void namedModesAreNotMergedAway() {
        // Two set points at first, and then any.
        double[] setPoints = random.doubles(100, 20, 100).toArray();
        Arrays.setAll(setPoints, visit -> visit < 4 ? 40 + 30 * (visit % 2) : setPoints[visit]);
        double[][] signal = series(30_000, i -> setPoints[i / 300] + 0.3 * noise());
        Detector auto = Streams.auto(1);
        Labelling found = new Labelling(signal.length);
        found.feed(auto, signal, 0, 1200);
        int low = found.live[800];
        int high = found.live[1100];

        found.named.addAll(List.of(low, high));
        found.feed(auto, signal, 1200, signal.length);

        assertThat(Labelling.of(signal).count()).as("modes without names").isEqualTo(1);
        assertThat(new int[] {found.labels[800], found.labels[1100]}).containsExactly(low, high);
        assertThat(Arrays.stream(found.live, 20_000, 30_000).distinct()).contains(low, high);
    }

    @Test
    void slowTagsTakeLittleRoom() {
        double[][] signal = Chiller.run(1, 100_000).signal();
        Detector auto = auto(0);
        Labelling found = new Labelling(signal.length);
        for (int end = 10_000; end <= signal.length; end += 10_000) {
            found.feed(auto, signal, end - 10_000, end);
            assertThat(StateWriter.bytesOf((Stateful) auto).length).isLessThan(40_000 * Chiller.CHANNELS.size());
        }
    }

    /** Counts the samples that are not in the coarser mode which holds most of their finer one. */
    private static long strays(int[] finer, int[] coarser) {
        return Arrays.stream(finer)
                .distinct()
                .mapToLong(mode -> {
                    int[] parents = IntStream.range(0, finer.length)
                            .filter(i -> finer[i] == mode)
                            .map(i -> coarser[i])
                            .sorted()
                            .toArray();
                    return Arrays.stream(parents)
                            .filter(parent -> parent != parents[parents.length / 2])
                            .count();
                })
                .sum();
    }

    private static Detector auto(int modes) {
        return Streams.auto(Chiller.CHANNELS, Map.of("modes", modes), 10);
    }

    private double noise() {
        return random.nextGaussian();
    }
}
