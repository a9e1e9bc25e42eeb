package org.modewatch.metachange.mcat.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Metachange;
import org.modewatch.api.detect.MetachangeFactory;
import org.modewatch.testkit.MetachangeContract;
import org.modewatch.testkit.Steps;

class McatTest extends MetachangeContract {
    @Override
    protected MetachangeFactory factory() {
        return new McatFactory();
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 250, 1000, 5000})
    void reportsANewIntervalOnceWhenItFirstEnds(int interval) {
        Steps steps = new Steps(1, 1).visits(10, VISIT, 5).visits(20, interval, 5);

        assertThat(steps.play(create(1), 1)).extracting(Steps.Alarm::position).containsExactly(10 * VISIT + interval);
    }

    @Test
    void aGivenThresholdReportsEveryScoreAboveIt() {
        Metachange stage = factory().create(Settings.of(Map.of("discount", 0.5, "threshold", 0.1)), 1);

        List<Steps.Alarm> alarms =
                new Steps(1, 1).visits(5, 100, 5).visits(5, 500, 5).play(stage, 1);

        assertThat(alarms).extracting(Steps.Alarm::position).containsExactly(1000, 1500);
        assertThat(alarms.get(0).score()).isCloseTo(0.7136268600727368, within(1e-9));
        assertThat(alarms.get(1).score()).isCloseTo(0.2340959422870314, within(1e-9));
    }

    @Test
    void getsUsedToIrregularIntervals() {
        Random random = new Random(1);
        Steps steps = new Steps(1, 1);
        random.ints(200, 200, 800).forEach(length -> steps.visits(1, length, 5));

        assertThat(steps.play(create(1), 1)).hasSizeLessThan(3);
    }

    @Test
    void ignoresAChangeThatIsNotAfterTheLast() {
        Metachange stage = create(1);
        List<Double> scores = new ArrayList<>();
        new Steps(1, 1).visits(10, VISIT, 5).play(stage, 1);

        stage.change(VISIT, scores::add);
        stage.change(3 * VISIT, scores::add);
        stage.change(1, scores::add);

        assertThat(scores).isEmpty();
    }
}
