package org.modewatch.detector.density.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.Settings;
import org.modewatch.math.Standardizer;
import org.modewatch.math.Vectors;
import org.modewatch.testkit.Signals;

class ViterbiTest {
    private static final int WINDOW = 8;
    private static final Scale SCALE = new Scale(0.5, 0.15, 1, 10);
    private static final Tuning TUNING =
            DensityFactory.tuning(Settings.of(Map.of("window", WINDOW, "embedding", 2)), 1);

    @Test
    void theSlidingErrorEqualsTheDirectSumAfterManyTurnsOfItsRings() {
        Trajectory trajectory = embed(Signals.regimes(1, 1, 300, 0, 1));
        SlidingIse ise = new SlidingIse(trajectory, WINDOW, SCALE.bandwidth(), 20);
        ise.place(WINDOW - 1, WINDOW - 1, WINDOW - 1);
        for (int now = WINDOW; now < trajectory.end(); now++) {
            int oldest = Math.max(WINDOW - 1, now - 19);
            ise.slide(now, oldest, now);
            for (int other = oldest; other <= now; other += 6) {
                assertThat(ise.between(now, other)).isCloseTo(error(trajectory, now, other), within(1e-10));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theOfflinePathIsTheCheapestOfAll(long seed) {
        Trajectory trajectory = embed(Signals.regimes(seed, 1, 30, 0, 1, 2));
        int end = (int) trajectory.end();
        double[][] sums = new double[end][end + 1]; // by prototype, the errors of the windows before a time
        for (int prototype = WINDOW - 1; prototype < end; prototype++) {
            for (int time = WINDOW - 1; time < end; time++) {
                sums[prototype][time + 1] = sums[prototype][time] + error(trajectory, time, prototype);
            }
        }
        double[] cheapest = new double[end + 1];
        for (int to = WINDOW; to <= end; to++) {
            int until = to;
            cheapest[to] = IntStream.range(WINDOW - 1, to)
                    .mapToDouble(from -> cheapest[from] + cost(sums, from, until))
                    .min()
                    .orElseThrow();
        }

        List<Long> switches = OfflineViterbi.switches(trajectory, TUNING, SCALE);

        double total = 0;
        int from = WINDOW - 1;
        for (long to : switches) {
            total += cost(sums, from, (int) to);
            from = (int) to;
        }
        assertThat(switches).isNotEmpty();
        assertThat(total + cost(sums, from, end)).isCloseTo(cheapest[end], within(1e-8));
    }

    @Test
    void theOnlinePathSwitchesWhereTheOfflineOneDoesOnClearSteps() {
        double[][] steps = new double[120][];
        Random random = new Random(4);
        Arrays.setAll(steps, i -> new double[] {i / 40 % 2 + 0.05 * random.nextGaussian()});
        Trajectory trajectory = embed(steps);
        OnlineViterbi viterbi = new OnlineViterbi(trajectory, TUNING, SCALE, 0);
        viterbi.advanceTo(trajectory.end());

        assertThat(viterbi.switches(0)).hasSize(2).isEqualTo(OfflineViterbi.switches(trajectory, TUNING, SCALE));
    }

    @Test
    void switchesWithinOneWindowAreOneBoundary() {
        assertThat(Boundaries.cut(new Stretch(0, 100), List.of(9L, 42L, 46L, 74L), WINDOW))
                .containsExactly(new Stretch(0, 40), new Stretch(40, 70), new Stretch(70, 100));
    }

    private static double cost(double[][] sums, int from, int to) {
        return TUNING.penalty(SCALE)
                + Arrays.stream(sums)
                        .skip(WINDOW - 1)
                        .mapToDouble(sum -> sum[to] - sum[from])
                        .min()
                        .orElseThrow();
    }

    /** Equation 3 without its constant, summed pair by pair. */
    private static double error(Trajectory trajectory, int s, int t) {
        return product(trajectory, s, s) + product(trajectory, t, t) - 2 * product(trajectory, s, t);
    }

    private static double product(Trajectory trajectory, int s, int t) {
        double sum = 0;
        for (int i = 0; i < WINDOW; i++) {
            for (int j = 0; j < WINDOW; j++) {
                double squared = Vectors.squaredDistance(trajectory.get(s - i), trajectory.get(t - j));
                sum += Math.exp(-squared / (4 * SCALE.bandwidth() * SCALE.bandwidth()));
            }
        }
        return sum / (WINDOW * WINDOW);
    }

    private static Trajectory embed(double[][] signal) {
        Trajectory trajectory = new Trajectory(TUNING, Standardizer.fit(signal), 0, signal.length);
        Arrays.stream(signal).forEach(trajectory::add);
        return trajectory;
    }
}
