package org.modewatch.detector.streamscope.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.testkit.Finding;
import org.modewatch.testkit.Finding.Kind;
import org.modewatch.testkit.RecordingFindings;
import org.modewatch.testkit.Signals;

class StreamScopeTest {
    private static final int GAMMA = 400;
    private static final int VISIT = 3000;
    private static final Tuning TUNING = new Tuning(GAMMA, 0.25, 32, 3);

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void recognisesReturningRegimesAndDatesTheirStarts(int channels) {
        List<Finding> settled = only(Kind.SETTLE, run(TUNING, Cycles.of("ABACB", VISIT, channels)));

        assertThat(settled).extracting(finding -> finding.arguments().get(0)).containsExactly(1L, 2L, 1L, 3L, 2L);
        for (int visit = 0; visit < settled.size(); visit++) {
            assertThat(settled.get(visit).arguments().get(1)).isCloseTo((long) visit * VISIT, within(20L));
        }
    }

    @Test
    void warnsOfACutAndCommitsItOnceGammaSamplesBearItOut() {
        RecordingFindings findings = run(TUNING, Cycles.of("ABA", VISIT + 70, 2));

        assertThat(findings.all())
                .extracting(Finding::kind)
                .containsExactly(Kind.SETTLE, Kind.DRIFT, Kind.SETTLE, Kind.SUSPECT, Kind.SETTLE);
        assertThat(only(Kind.SETTLE, findings))
                .allSatisfy(settle -> assertThat(
                                settle.position() + 1 - settle.arguments().get(1))
                        .isBetween((long) GAMMA, GAMMA + GAMMA / 8L));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0, 8", "0.9, 1", "0.9, 4"})
    void staysInOneModeInStationaryNoise(double memory, int channels) {
        assertThat(run(TUNING, noise(12_000, channels, memory)).settledModes()).containsOnly(1);
    }

    @ParameterizedTest
    @CsvSource({"1e9, 1", "0, 1e-6", "-5e12, 1e4", "0, 1e60"})
    void findsTheSameInAnyUnits(double offset, double scale) {
        double[][] signal = Signals.stuck(Cycles.of("ABA", VISIT, 3), 1, 0.1);

        assertThat(run(TUNING, Signals.map(signal, value -> offset + scale * value))
                        .all())
                .isEqualTo(run(TUNING, signal).all());
    }

    @Test
    void tellsRegimesApartByTheirHiddenStates() {
        assertThat(run(TUNING, Signals.regimes(2, 1, VISIT, 0, 1, 0)).settledModes())
                .containsExactly(1, 2, 1);
    }

    @Test
    void isNotBlindedByGlitches() {
        double[][] signal = Cycles.of("ABA", VISIT, 1);
        signal[0][0] = -9999e9;
        signal[1000][0] = Double.MAX_VALUE;
        signal[4000][0] = -Double.MAX_VALUE;

        assertThat(run(TUNING, signal).settledModes()).containsExactly(1, 2, 1);
    }

    @Test
    void seesAMachineStartThatWasOffDuringTheWarmUp() {
        double[][] off = Signals.constant(1, VISIT, 0);
        double[][] on = Signals.map(Cycles.of("A", VISIT, 1), value -> value * 1e-6);
        StreamScope detector = new StreamScope(TUNING, 1);

        RecordingFindings findings =
                new RecordingFindings().feed(detector, off).feed(detector, on).feed(detector, off);

        assertThat(findings.settledModes()).containsExactly(1, 2, 1);
    }

    @Test
    void copesWithTwoHundredChannels() {
        Tuning brief = new Tuning(100, 0.25, 32, 3);

        assertThat(run(brief, Cycles.of("ABA", 700, 200)).settledModes()).containsExactly(1, 2, 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {250, 4096})
    void recognisesTheRegimesOfEarlierRecordings(int length) {
        StreamScope detector = new StreamScope(TUNING, 1);
        RecordingFindings findings = new RecordingFindings();
        findings.feed(detector, Cycles.of("A", length, 1)).finish(detector);
        findings.feed(detector, Cycles.of("B", length, 1)).finish(detector);

        findings.feed(detector, Cycles.of("BAB", VISIT, 1));

        assertThat(findings.settledModes()).containsExactly(1, 2, 2, 1, 2);
    }

    @Test
    void goesOnFindingRegimesWhenItsMemoryIsFull() {
        int regimes = Regimes.MOST + 6;
        double[][] staircase = new double[regimes * 100][1];
        Arrays.setAll(staircase, t -> new double[] {Math.floor(t / 100.0)});

        assertThat(run(new Tuning(40, 0.001, 1, 1), staircase).settledModes())
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, regimes).boxed().toList());
    }

    @Test
    void followsTheRulesAndSurvivesRestoresWhenRegimesComeAndGo() {
        Tuning nervous = new Tuning(32, 0.25, 1, 3);
        double[][] signal = noise(3000, 3, 0.8);
        StreamScope detector = new StreamScope(nervous, 3);
        RecordingFindings findings = new RecordingFindings();

        for (double[] sample : signal) {
            findings.feed(detector, sample);
            StateReader state = new StateReader(StateWriter.bytesOf(detector));
            detector = new StreamScope(nervous, 3);
            detector.restore(state);
        }

        assertThat(findings.finish(detector).all())
                .isEqualTo(run(nervous, signal).all());
        assertThat(only(Kind.MERGE, findings)).isNotEmpty();
    }

    private static double[][] noise(int length, int channels, double memory) {
        Random random = new Random(3);
        double[][] noise = new double[length][channels];
        for (int t = 1; t < length; t++) {
            for (int channel = 0; channel < channels; channel++) {
                noise[t][channel] = memory * noise[t - 1][channel] + random.nextGaussian();
            }
        }
        return noise;
    }

    private static RecordingFindings run(Tuning tuning, double[][] signal) {
        StreamScope detector = new StreamScope(tuning, signal[0].length);
        return new RecordingFindings().feed(detector, signal).finish(detector);
    }

    private static List<Finding> only(Kind kind, RecordingFindings findings) {
        return findings.all().stream().filter(finding -> finding.kind() == kind).toList();
    }
}
