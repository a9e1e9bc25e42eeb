package org.modewatch.detector.hsdf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.testkit.Finding;
import org.modewatch.testkit.Finding.Kind;

class HsdfTest {
    private static final int[] LOW = {0, 0, 0, 0, 1, 1, 2};
    private static final int[] HIGH = {0, 1, 1, 2, 2, 2, 2};

    @ParameterizedTest
    @ValueSource(ints = {0, 20, 60, 125, 190, 230})
    void datesAChangeInsideAnEpochAndMakesNoModeOfThatEpoch(int offset) {
        int visit = 2000 + offset;

        Run run = plain().feed(visit, LOW).feed(visit, HIGH).feed(visit, LOW).end();

        assertThat(run.modes()).containsExactly(1, 2, 1);
        assertThat(run.starts().get(1)).isCloseTo(visit, within(15L));
        assertThat(run.starts().get(2)).isCloseTo(2L * visit, within(15L));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 30})
    void findsOneModeInNoise(int alphabet) {
        assertThat(plain().feed(50_000, IntStream.range(0, alphabet).toArray()).modes())
                .containsExactly(1);
    }

    @Test
    void makesNoModeOfOneOddEpoch() {
        Run run = plain().feed(2000, LOW).feed(250, HIGH).feed(2000, LOW);

        assertThat(run.modes()).containsExactly(1);
    }

    @Test
    void makesAModeOfTheLastEpochOnlyIfItIsClearlyOne() {
        Run odd = plain().feed(5000, LOW).feed(175, LOW).feed(75, HIGH);
        Run changed = plain().feed(5000, LOW).feed(250, HIGH);

        assertThat(odd.all()).last().extracting(Finding::kind).isEqualTo(Kind.DRIFT);
        assertThat(odd.end().modes()).containsExactly(1);
        assertThat(changed.end().modes()).containsExactly(1, 2);
    }

    @Test
    void suspectsAKnownModeAfterOneEpoch() {
        Run run = plain().feed(2000, LOW).feed(2000, HIGH).feed(250, LOW);

        assertThat(run.found(Kind.SUSPECT)).containsExactly(List.of(1L));
        assertThat(run.modes()).containsExactly(1, 2);
        assertThat(run.end().modes()).containsExactly(1, 2, 1);
    }

    @Test
    void tellsLevelsApartThatShareNoContext() {
        assertThat(plain().feed(1100, 0).feed(1100, 1).feed(1100, 0).modes()).containsExactly(1, 2, 1);
    }

    @Test
    void keepsOneModeWhoseEpochsVaryMoreThanChance() {
        Run run = plain();
        Random random = new Random(2);
        for (int epoch = 0; epoch < 100; epoch++) {
            int burst = random.nextInt(100);
            run.feed(burst, HIGH).feed(250 - burst, LOW);
        }

        assertThat(run.feed(1000, 3, 4).modes()).containsExactly(1, 2);
    }

    @Test
    void recognisesModesOfEarlierRecordingsHoweverShort() {
        Run run = plain().feed(180, LOW).end().feed(600, HIGH).end();

        assertThat(run.feed(1000, HIGH).end().feed(100, LOW).end().modes()).containsExactly(1, 2, 2, 1);
    }

    @Test
    void mergesModesThatTurnOutToBeNear() {
        int[] between = {0, 0, 1, 1, 2, 2, 2};
        Run revised = new Run(1, Map.of("eta", 0.27));
        Run unrevised = new Run(1, Map.of("eta", 0.27, "revision", false));
        for (Run run : List.of(revised, unrevised)) {
            run.feed(1000, LOW).feed(500, HIGH).feed(10_000, between);
        }

        assertThat(Set.copyOf(revised.modes())).hasSizeGreaterThan(1);
        assertThat(revised.found(Kind.MERGE)).containsExactly(List.of(2L, 1L));
        assertThat(unrevised.found(Kind.MERGE)).isEmpty();
    }

    @Test
    void goesOnWhenThereAreMoreModesThanItRemembers() {
        Run run = new Run(1, Map.of("epoch", 100, "depth", 0));
        IntStream.range(0, 70).forEach(symbol -> run.feed(600, symbol));

        assertThat(run.feed(600, 68).feed(600, 0).modes()).endsWith(70, 69, 71);
    }

    @Test
    void isTheSameAcrossRestartsWhileTheAlphabetGrows() {
        Map<String, ?> settings = Map.of("depth", 2, "epoch", 60, "decision", "sampled", "slack", 3);
        Run kept = new Run(1, settings);
        Run restarted = new Run(1, settings);
        for (int step = 0; step < 200; step++) {
            int[] choices = {step / 10 % 3, step / 40, 1};
            kept.feed(37, choices);
            restarted.feed(37, choices).restart();
        }

        assertThat(kept.modes()).hasSizeGreaterThan(3);
        assertThat(restarted.all()).isEqualTo(kept.all());
    }

    @Test
    void refusesADepthThatWouldNotFitInMemory() {
        assertThatThrownBy(() -> new Contexts(7, 7))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("lower detector.depth");
        Run growing = new Run(1, Map.of("depth", 4)).feed(300, 0, 15);
        assertThatThrownBy(() -> growing.feed(1, 16)).hasMessageContaining("17 symbols");
    }

    @Test
    void refusesSettingsThatCannotWork() {
        assertThatThrownBy(() -> new Run(1, Map.of("kappa", 0.6))).hasMessageContaining("decision=sampled");
        assertThatThrownBy(() -> new Run(1, Map.of("epoch", 10, "depth", 10))).hasMessageContaining("detector.epoch");
    }

    private static Run plain() {
        return new Run(1, Map.of());
    }
}
