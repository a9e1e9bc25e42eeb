package org.modewatch.detector.emc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.StateWriter;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.MarkovChain;

class EmcTest {
    private static final Tuning DEFAULTS = EmcFactory.tuning(Settings.DEFAULTS);

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 10})
    void findsOneModeInNoise(int alphabet) {
        Run run = new Run(DEFAULTS, alphabet)
                .feed(new Random(7).ints(100_000, 0, alphabet).toArray());

        assertThat(run.finish().segments).containsExactly(new Run.Segment(1, 0));
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "3, 2", "6, 1", "12, 1"})
    void recognisesModesAndDatesTheirStarts(int alphabet, int order) {
        Run run = new Run(with("order", order), alphabet).feed(Run.symbols(1, alphabet, 2000, 1, 2, 1, 0, 2));

        assertThat(run.modes()).containsExactly(1, 2, 1, 3, 2);
        for (int i = 0; i < run.segments.size(); i++) {
            assertThat(run.segments.get(i).start()).isCloseTo(2000L * i, within(15L));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.001})
    void scalesAutomaticThresholdsWithTheMetric(double scale) {
        Metric<MarkovChain> hellinger = Run.hellinger();
        Metric<MarkovChain> scaled = new Metric<>() {
            @Override
            public Class<MarkovChain> model() {
                return MarkovChain.class;
            }

            @Override
            public double distance(MarkovChain a, MarkovChain b) {
                return scale * hellinger.distance(a, b);
            }
        };

        assertThat(new Run(DEFAULTS, 4, scaled)
                        .feed(Run.symbols(1, 4, 2000, 1, 2, 1))
                        .modes())
                .containsExactly(1, 2, 1);
    }

    @Test
    void keepsItsModesForAnotherRecording() {
        Run run = new Run(DEFAULTS, 4).feed(Run.symbols(1, 4, 2000, 1, 2)).finish();
        run.segments.clear();

        run.feed(Run.symbols(2, 4, 2000, 2, 1));

        assertThat(run.modes()).containsExactly(2, 1);
        assertThat(run.segments.get(0).start()).isEqualTo(4000);
    }

    @Test
    void tracksTheMeanWhileSteadyAndTheEstimateWhileDrifting() {
        Run run = new Run(DEFAULTS, 4).feed(Run.symbols(1, 4, 100, 1));
        assertThat(run.emc.tracked()).isSameAs(run.emc.estimate());

        run.feed(Run.symbols(2, 4, 2000, 1));

        assertThat(run.emc.tracked()).isSameAs(run.emc.modes().get(1));
    }

    @Test
    void decidesAtTheEndWhatWasLeftOpen() {
        Run tooShort = new Run(DEFAULTS, 4).feed(Run.symbols(1, 4, 50, 1));
        Run cutOff = new Run(DEFAULTS, 4).feed(Arrays.copyOf(Run.symbols(1, 4, 2000, 1, 2), 2220));
        assertThat(tooShort.modes()).isEmpty();
        assertThat(cutOff.modes()).containsExactly(1);

        assertThat(tooShort.finish().segments).containsExactly(new Run.Segment(1, 0));
        assertThat(cutOff.finish().modes()).containsExactly(1, 2);
    }

    @Test
    void countsSharesByHowOftenAContextOccurs() {
        Run run = new Run(DEFAULTS, 2);
        for (int i = 0; i < 1000; i++) {
            run.feed(0, 0, 0, 1);
        }

        assertThat(run.emc.estimate().share(0)).isCloseTo(0.75, within(0.01));
        assertThat(run.finish().emc.modes().get(1).share(0)).isCloseTo(0.75, within(0.001));
    }

    @Test
    void takesTheNearestModeOnceItsMemoryIsFull() {
        Tuning hairTrigger = new Tuning(1, 0.5, 0.5, 0, 1, 1e-9, 1e-9, 1e-9, 4);
        Run run = new Run(hairTrigger, 3).feed(Run.symbols(1, 3, 4000, 1));
        int full = StateWriter.bytesOf(run.emc).length;

        run.feed(Run.symbols(2, 3, 8000, 2));

        assertThat(run.emc.modes().size()).isEqualTo(ModeMemory.MAX_MODES);
        assertThat(StateWriter.bytesOf(run.emc).length).isCloseTo(full, within(1000));
    }

    @Test
    void refusesAModelThatIsTooLarge() {
        assertThat(new Run(with("order", 2), 256)
                        .feed(255, 255, 255)
                        .emc
                        .estimate()
                        .contexts())
                .isEqualTo(1);
        assertThatThrownBy(() -> new Run(with("order", 2), 257))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("order 2", "256", "257");
        assertThatThrownBy(() -> new Run(with("order", 11), 0).feed(0, 1, 2, 3).feed(4))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("order 11", "at most 4");
    }

    private static Tuning with(String key, Object value) {
        return EmcFactory.tuning(Settings.of(Map.of(key, value)));
    }
}
