package org.modewatch.detector.density.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Detector;
import org.modewatch.testkit.Finding;
import org.modewatch.testkit.RecordingFindings;
import org.modewatch.testkit.Signals;
import org.modewatch.testkit.SimpleWiring;

class DensityTest {
    private static final int VISIT = 1200;

    @ParameterizedTest(name = "{0} channels, offset {1}, unit {2}")
    @CsvSource({"1, 0, 1", "1, 1e9, 1", "2, 0, 1e-6", "200, 0, 1"})
    void recognisesAReturningModeAndDatesItBack(int channels, double offset, double unit) {
        double[][] signal = Signals.map(tones(1, channels, 0, 1, 0), value -> offset + unit * value);

        List<Finding> settled = changes(run(Map.of(), signal));

        assertThat(settled).extracting(finding -> finding.arguments().get(0)).containsExactly(1L, 2L, 1L);
        for (int visit = 1; visit < 3; visit++) {
            assertThat(settled.get(visit).arguments().get(1)).isCloseTo((long) visit * VISIT, within(40L));
            assertThat(settled.get(visit).position()).isLessThan((long) visit * VISIT + 200);
        }
    }

    @Test
    void whiteNoiseIsOneMode() {
        assertThat(run(Map.of(), Signals.regimes(1, 1, 10_000, 2)).settledModes())
                .containsOnly(1);
    }

    @Test
    void tellsLoudModesApartAfterAConstantWarmUp() {
        Detector detector = create(Map.of(), 1);
        RecordingFindings findings = new RecordingFindings()
                .feed(detector, Signals.constant(1, VISIT, 0))
                .feed(detector, tones(1, 1, 0, 1, 0));

        assertThat(changes(findings))
                .extracting(finding -> finding.arguments().get(0))
                .containsExactly(1L, 2L, 3L, 2L);
    }

    @Test
    void knowsTheModesOfShortEarlierRecordings() {
        Detector detector = create(Map.of(), 1);
        RecordingFindings findings = new RecordingFindings();
        findings.feed(detector, Arrays.copyOf(tones(1, 1, 0), 300)).finish(detector);
        findings.feed(detector, Arrays.copyOf(tones(2, 1, 1), 300)).finish(detector);
        findings.feed(detector, tones(3, 1, 0, 1)).finish(detector);

        assertThat(changes(findings))
                .extracting(finding -> finding.arguments().get(0))
                .containsExactly(1L, 2L, 1L, 2L);
    }

    @Test
    void aGivenThetaReplacesTheAutomaticOne() {
        assertThat(run(Map.of("theta", 1), tones(1, 1, 0, 1)).settledModes()).containsOnly(1);
    }

    @Test
    void refusesSettingsThatDoNotGoTogether() {
        assertThatThrownBy(() -> create(Map.of("buffer", 60), 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("twice the window");
        assertThatThrownBy(() -> create(Map.of("embedding", 64), 200))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("lower embedding");
    }

    /** Returns one visit to each of the {@code tones}: 0 is low and soft, 1 is high and loud. */
    private static double[][] tones(long seed, int channels, int... tones) {
        Random random = new Random(seed);
        double[][] signal = new double[VISIT * tones.length][channels];
        for (int i = 0; i < signal.length; i++) {
            for (int channel = 0; channel < channels; channel++) {
                double tone = tones[i / VISIT] == 0 ? Math.sin(i / 4.0 + channel) : 3 * Math.sin(i + channel);
                signal[i][channel] = tone + 0.2 * random.nextGaussian();
            }
        }
        return signal;
    }

    /** Returns the calls to settle that name another mode than the one before. */
    private static List<Finding> changes(RecordingFindings findings) {
        List<Finding> changes = new ArrayList<>();
        long mode = 0;
        for (Finding finding : findings.all()) {
            if (finding.kind() == Finding.Kind.SETTLE && finding.arguments().get(0) != mode) {
                mode = finding.arguments().get(0);
                changes.add(finding);
            }
        }
        return changes;
    }

    private static RecordingFindings run(Map<String, ?> settings, double[][] signal) {
        Detector detector = create(settings, signal[0].length);
        return new RecordingFindings().feed(detector, signal).finish(detector);
    }

    private static Detector create(Map<String, ?> settings, int channels) {
        return new DensityFactory().create(Settings.of(settings), new SimpleWiring(channels, List.of(new TestIse())));
    }
}
