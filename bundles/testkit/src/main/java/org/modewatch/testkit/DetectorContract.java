package org.modewatch.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.Settings;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.Metric;

/**
 * What every detector must do. A plugin's test extends this class and supplies its {@link #factory}. The tests of saved
 * state are skipped unless the detector is {@link Stateful}.
 */
public abstract class DetectorContract {
    /** Returns the factory under test. */
    protected abstract DetectorFactory factory();

    /** Returns the settings to test with. */
    protected Settings settings() {
        return Settings.DEFAULTS;
    }

    /** Returns new metrics for the detector's kind of model. One for Markov chains is built in. */
    protected List<Metric<?>> metrics() {
        return List.of();
    }

    /** Returns three equally long regimes, of which the detector can tell the second from the first. */
    protected double[][] signal(long seed, int channels) {
        return Signals.regimes(seed, channels, 2000, 0, 1, 0);
    }

    /** Returns a new detector, connected by a {@link SimpleWiring}. */
    protected final Detector create(int channels) {
        return factory().create(settings(), new SimpleWiring(channels, metrics()));
    }

    @ParameterizedTest(name = "{0} channels")
    @ValueSource(ints = {1, 5})
    protected void tellsRegimesApart(int channels) {
        assertThat(Set.copyOf(run(signal(1, channels)).settledModes()))
                .as("modes found in clearly different regimes")
                .hasSizeGreaterThan(1);
    }

    @Test
    protected void repeatsItsFindings() {
        double[][] signal = signal(1, 2);

        Checks.same("findings of a second run", run(signal).all(), run(signal).all());
    }

    @Test
    protected void neitherChangesNorKeepsASample() {
        double[][] signal = signal(1, 2);
        Detector detector = create(2);
        RecordingFindings findings = new RecordingFindings();

        Checks.lendEach(signal, sample -> findings.feed(detector, sample));

        Checks.same(
                "findings when one array is reused",
                findings.finish(detector).all(),
                run(signal).all());
    }

    @ParameterizedTest(name = "{0} channels")
    @ValueSource(ints = {1, 3})
    protected void findsAtMostOneModeInAConstant(int channels) {
        double[][] constant = Signals.constant(channels, signal(1, channels).length, 42);

        assertThat(Set.copyOf(run(constant).settledModes()))
                .as("modes of a constant")
                .hasSizeLessThan(2);
    }

    @Test
    protected void copesWithAStuckChannel() {
        assertThat(run(Signals.stuck(signal(1, 3), 2, 42)).settledModes())
                .as("modes found beside a stuck channel")
                .isNotEmpty();
    }

    @ParameterizedTest(name = "after {0} samples")
    @ValueSource(ints = {0, 1, 10, Integer.MAX_VALUE})
    protected void reportsAModeAgainInTheNextRecording(int length) {
        double[][] first = signal(1, 1);
        double[][] second = signal(2, 1);
        Detector detector = create(1);
        RecordingFindings findings = new RecordingFindings();
        findings.feed(detector, Arrays.copyOf(first, Math.min(length, first.length)));
        int before = findings.finish(detector).settledModes().size();

        findings.feed(detector, Arrays.copyOf(second, second.length / 3)).finish(detector);

        assertThat(findings.settledModes().size() - before)
                .as("calls to settle in the recording that followed finish()")
                .isPositive();
    }

    @ParameterizedTest(name = "{0} channels")
    @ValueSource(ints = {1, 3})
    protected void goesOnAfterARestoreAsIfNothingHappened(int channels) {
        double[][] signal = signal(1, channels);
        List<Finding> expected = run(signal).all();
        int change = signal.length / 3;
        int midWarmUp = (int) Math.min(create(channels).warmUpLeft() / 2, signal.length);
        for (int cut : new int[] {0, 1, midWarmUp, change - 1, change + 37, change + 301, signal.length}) {
            Detector saved = create(channels);
            RecordingFindings findings = new RecordingFindings().feed(saved, Arrays.copyOf(signal, cut));

            Detector restored = Checks.restore(create(channels), Checks.save(saved));

            assertThat(restored.warmUpLeft())
                    .as("warmUpLeft() restored at %d", cut)
                    .isEqualTo(saved.warmUpLeft());
            findings.feed(restored, Arrays.copyOfRange(signal, cut, signal.length))
                    .finish(restored);
            Checks.same("findings with a restore after " + cut + " samples", findings.all(), expected);
        }
    }

    @Test
    protected void canBeRestoredBetweenRecordings() {
        Detector kept = create(1);
        RecordingFindings expected =
                new RecordingFindings().feed(kept, signal(1, 1)).finish(kept);
        Detector saved = create(1);
        RecordingFindings actual =
                new RecordingFindings().feed(saved, signal(1, 1)).finish(saved);

        Detector restored = Checks.restore(create(1), Checks.save(saved));

        Checks.same(
                "findings with a restore after finish()",
                actual.feed(restored, signal(2, 1)).all(),
                expected.feed(kept, signal(2, 1)).all());
    }

    @Test
    protected void isNotChangedBySaving() {
        double[][] signal = signal(1, 2);
        Detector detector = create(2);
        RecordingFindings findings = new RecordingFindings();
        for (int i = 0; i < signal.length; i++) {
            if (i % 97 == 0) {
                byte[] state = Checks.save(detector);
                assertThat(Checks.save(detector))
                        .as("state saved twice at %d", i)
                        .isEqualTo(state);
            }
            findings.feed(detector, signal[i]);
        }

        Checks.same(
                "findings when saved now and then",
                findings.finish(detector).all(),
                run(signal).all());
    }

    @Test
    protected void keepsItsStateBounded() {
        Detector detector = create(1);
        RecordingFindings findings = new RecordingFindings().feed(detector, signal(1, 1));
        byte[] early = Checks.save(detector);

        for (int seed = 2; seed <= 10; seed++) {
            findings.feed(detector, signal(seed, 1));
        }

        Checks.bounded(early, Checks.save(detector));
    }

    @Test
    protected void refusesUnreadableState() {
        Detector detector = create(2);
        new RecordingFindings().feed(detector, signal(1, 2));

        Checks.refusesUnreadable(Checks.save(detector), () -> create(2));
    }

    private RecordingFindings run(double[][] signal) {
        Detector detector = create(signal[0].length);
        return new RecordingFindings().feed(detector, Signals.copy(signal)).finish(detector);
    }
}
