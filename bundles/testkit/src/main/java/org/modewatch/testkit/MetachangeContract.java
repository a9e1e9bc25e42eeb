package org.modewatch.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.Settings;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Metachange;
import org.modewatch.api.detect.MetachangeFactory;

/**
 * What every metachange stage must do. A plugin's test extends this class and supplies its {@link #factory}. The tests
 * of saved state are skipped unless the stage is {@link Stateful}.
 */
public abstract class MetachangeContract {
    /** Samples per visit while the pattern is regular. */
    protected static final int VISIT = 500;

    /** The first change that breaks the pattern in {@link #broken}. */
    protected static final int BREAK = 14 * VISIT;

    /** How late changes are reported, unless a test says otherwise. */
    protected static final int DELAY = 150;

    /** Returns the factory under test. */
    protected abstract MetachangeFactory factory();

    /** Returns the settings to test with. */
    protected Settings settings() {
        return Settings.DEFAULTS;
    }

    protected final Metachange create(int channels) {
        return factory().create(settings(), channels);
    }

    /** Returns steps whose timing and size both change at {@link #BREAK}. */
    protected static Steps broken(int channels) {
        return new Steps(1, channels)
                .visits(11, VISIT, 5)
                .visits(1, 3 * VISIT, 5)
                .visits(4, 3 * VISIT, 15);
    }

    @ParameterizedTest(name = "{0} channels, {1} samples late")
    @CsvSource({"1, 1", "1, 150", "1, 4000", "5, 150"})
    protected void reportsABreakInTimingAndSize(int channels, int delay) {
        assertThat(broken(channels).play(create(channels), delay))
                .first()
                .satisfies(alarm -> assertThat(alarm.position()).isBetween(BREAK, BREAK + delay + VISIT));
    }

    @ParameterizedTest(name = "{0} channels")
    @ValueSource(ints = {1, 5})
    protected void leavesRegularChangesAlone(int channels) {
        assertThat(new Steps(2, channels).visits(60, VISIT, 5).play(create(channels), DELAY))
                .isEmpty();
    }

    @Test
    protected void doesNotDependOnUnits() {
        List<Integer> expected = positions(broken(2).play(create(2), DELAY));

        assertThat(positions(broken(2).map(value -> 1e9 + value).play(create(2), DELAY)))
                .isEqualTo(expected);
        assertThat(positions(broken(2).map(value -> 1e-6 * value).play(create(2), DELAY)))
                .isEqualTo(expected);
    }

    @Test
    protected void copesWithAConstant() {
        Steps constant = new Steps(1, 3).visits(20, VISIT, 5).map(value -> 42);

        assertThat(constant.play(create(3), DELAY)).isEmpty();
    }

    @Test
    protected void copesWithChangesOfAnyAgeInAnyOrder() {
        Metachange stage = create(1);
        Random random = new Random(1);
        List<Double> scores = new ArrayList<>();
        for (int count = 1; count <= 50_000; count++) {
            stage.update(new double[] {random.nextGaussian()}, scores::add);
            while (random.nextInt(Math.min(count + 1, 100)) == 0) {
                stage.change(1 + random.nextInt(random.nextBoolean() ? count : Math.min(count, 3)), scores::add);
            }
        }

        assertThat(scores).allMatch(Double::isFinite);
    }

    @Test
    protected void neitherChangesNorKeepsASample() {
        Steps steps = broken(2);
        Metachange stage = create(2);
        Steps.Playback playback = steps.playback(DELAY);

        Checks.lendEach(steps.signal(), sample -> playback.feed(stage, sample));

        Checks.same("alarms when one array is reused", playback.alarms(), steps.play(create(2), DELAY));
    }

    @ParameterizedTest(name = "{0} samples late")
    @ValueSource(ints = {1, DELAY})
    protected void goesOnAfterARestoreAsIfNothingHappened(int delay) {
        Steps steps = broken(2);
        Metachange stage = create(2);
        Steps.Playback playback = steps.playback(delay);
        double[][] signal = steps.signal();
        for (int position = 0; position < signal.length; position++) {
            if (position % 97 == 0) {
                stage = Checks.restore(create(2), Checks.save(stage));
            }
            playback.feed(stage, signal[position]);
        }

        Checks.same("alarms when restored now and then", playback.alarms(), steps.play(create(2), delay));
    }

    @Test
    protected void keepsItsStateBounded() {
        Checks.bounded(stateAfter(40), stateAfter(400));
    }

    @Test
    protected void refusesUnreadableState() {
        Checks.refusesUnreadable(stateAfter(5), () -> create(1));
    }

    private byte[] stateAfter(int visits) {
        Metachange stage = create(1);
        new Steps(1, 1).visits(visits, VISIT, 5).play(stage, DELAY);
        return Checks.save(stage);
    }

    private static List<Integer> positions(List<Steps.Alarm> alarms) {
        return alarms.stream().map(Steps.Alarm::position).toList();
    }
}
