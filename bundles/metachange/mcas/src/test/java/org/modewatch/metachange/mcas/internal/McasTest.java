package org.modewatch.metachange.mcas.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Metachange;
import org.modewatch.api.detect.MetachangeFactory;
import org.modewatch.testkit.MetachangeContract;
import org.modewatch.testkit.Steps;

class McasTest extends MetachangeContract {
    @Override
    protected MetachangeFactory factory() {
        return new McasFactory();
    }

    @Test
    void reportsANewSizeOnceAWindowHasFollowedIt() {
        Steps steps = new Steps(1, 1).visits(10, VISIT, 5).visits(10, VISIT, 7);

        assertThat(steps.play(create(1), 1)).extracting(Steps.Alarm::position).containsExactly(10 * VISIT + 100);
    }

    @Test
    void ignoresTiming() {
        assertThat(new Steps(1, 1).visits(10, VISIT, 5).visits(5, 4 * VISIT, 5).play(create(1), DELAY))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1000, 1", "1001, 0"})
    void judgesAChangeUpToTheGreatestDelay(int delay, int alarms) {
        Metachange stage = factory().create(Settings.of(Map.of("maxDelay", 1000)), 1);

        assertThat(broken(1).play(stage, delay)).hasSize(alarms);
    }

    @Test
    void refusesAPastThatIsTooLarge() {
        assertThatThrownBy(() -> factory().create(Settings.of(Map.of("maxDelay", 1_000_000)), 200))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("200 channels");
    }
}
