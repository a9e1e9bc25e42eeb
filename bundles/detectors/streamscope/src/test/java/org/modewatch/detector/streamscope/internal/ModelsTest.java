package org.modewatch.detector.streamscope.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ModelsTest {
    private static final Tuning TUNING = new Tuning(200, 0.05, 32, 4);

    private final Random random = new Random(1);
    private final Window window = new Window(TUNING, 1);
    private final DescriptionLength length = new DescriptionLength(32, 1);
    private final BaumWelch baumWelch = new BaumWelch(TUNING, window, length);
    private final SegmentAssignment assignment = new SegmentAssignment(TUNING, window);

    @Test
    void baumWelchRecoversTheStatesAndMovesOfAChain() {
        boolean high = false;
        for (int t = 0; t < 1200; t++) {
            high ^= random.nextDouble() < 0.1;
            add(1, high ? 6 : 0);
        }
        window.admit();

        Statistics found = baumWelch.fit(List.of(window.all())).model().statistics();

        assertThat(found.states()).isEqualTo(2);
        assertThat(found.mean(1, 0) - found.mean(0, 0)).isCloseTo(6, within(0.2));
        assertThat(found.variance(0, 0)).isCloseTo(1, within(0.2));
        assertThat(found.successors(0)[1]).isCloseTo(0.1, within(0.03));
        assertThat(found.weight(0) + found.weight(1)).isCloseTo(1200, within(1e-6));
    }

    @Test
    void aSpanCostsWhatTheBestOfAllPathsDoes() {
        for (int t = 0; t < 600; t++) {
            add(1, t / 5 % 2 * 4);
        }
        window.admit();
        Hmm model = baumWelch.fit(List.of(window.all())).model();
        assertThat(model.states()).isEqualTo(2);
        double least = Double.POSITIVE_INFINITY;

        for (int path = 0; path < 1 << 12; path++) {
            double bits = 0;
            for (int t = 0; t < 12; t++) {
                int state = (path >> t) & 1;
                bits += t == 0 ? model.startBits(state) : model.arrivalBits(state)[(path >> (t - 1)) & 1];
                bits += model.outputBits(state, window.get(t));
            }
            least = Math.min(least, bits);
        }

        assertThat(model.bits(window, new Span(0, 12))).isCloseTo(least, within(1e-9));
        assertThat(length.ofModel(model)).isEqualTo(3 + 32 * (2 + 4 + 4));
    }

    @Test
    void assignmentAllowsAShortSegmentOnlyAtTheEnd() {
        add(300, 0);
        add(20, 8);
        add(300, 0);
        add(300, 8);
        add(20, 0);
        window.admit();
        Regime low = new Regime(baumWelch.gaussian(List.of(new Span(0, 300))), 200);
        Regime high = new Regime(baumWelch.gaussian(List.of(new Span(620, 920))), 200);

        assertThat(assignment.assign(window.all(), List.of(low, high), List.of(low)))
                .containsExactly(
                        new Segment<>(new Span(0, 620), low),
                        new Segment<>(new Span(620, 920), high),
                        new Segment<>(new Span(920, 940), low));
    }

    @Test
    void generationSplitsUntilEachRegimeStandsAlone() {
        for (int level : new int[] {0, 10, 0, 30}) {
            add(300, level);
        }
        window.admit();

        assertThat(new RegimeGeneration(TUNING, window, length, baumWelch, assignment).generate())
                .extracting(Fit::spans)
                .containsExactlyInAnyOrder(
                        List.of(new Span(0, 300), new Span(600, 900)),
                        List.of(new Span(300, 600)),
                        List.of(new Span(900, 1200)));
    }

    @Test
    void transitionsFollowTheCountedSwitches() {
        add(10, 0);
        window.admit();
        Hmm model = baumWelch.gaussian(List.of(window.all()));
        Regime a = new Regime(model, 100);
        Regime mistaken = new Regime(model, 100);
        Regime b = new Regime(model, 100);
        Regimes regimes = new Regimes();

        regimes.enter(a);
        regimes.confirm(900);
        regimes.leave();
        regimes.enter(mistaken);
        regimes.enter(b);
        regimes.confirm(500);

        assertThat(Math.pow(2, -a.switchBits(b, 3))).isCloseTo(1.5 / 1000, within(1e-12));
        assertThat(Math.pow(2, -a.switchBits(mistaken, 3))).isCloseTo(0.5 / 1000, within(1e-12));
        assertThat(Math.pow(2, -a.stayBits())).isCloseTo(998.0 / 1000, within(1e-12));
    }

    private void add(int count, double level) {
        for (int i = 0; i < count; i++) {
            window.add(new double[] {level + random.nextGaussian()});
            if (window.size() % TUNING.stride() == 0) {
                window.admit();
            }
        }
    }
}
