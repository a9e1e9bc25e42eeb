package org.modewatch.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScoresTest {
    @Test
    void theRandIndexAgreesWithCountingPairs() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            int[] a = random.ints(30, 0, 3).toArray();
            int[] b = Arrays.stream(a)
                    .map(label -> random.nextBoolean() ? label : random.nextInt(4))
                    .toArray();
            double[][] pairs = new double[2][2];
            for (int i = 0; i < a.length; i++) {
                for (int j = 0; j < i; j++) {
                    pairs[a[i] == a[j] ? 1 : 0][b[i] == b[j] ? 1 : 0]++;
                }
            }
            double expected = 2
                    * (pairs[0][0] * pairs[1][1] - pairs[0][1] * pairs[1][0])
                    / ((pairs[0][0] + pairs[0][1]) * (pairs[0][1] + pairs[1][1])
                            + (pairs[0][0] + pairs[1][0]) * (pairs[1][0] + pairs[1][1]));
            assertThat(Agreement.of(a, b).ari()).isCloseTo(expected, within(1e-12));
        }
    }

    @Test
    void adjustedInformationAveragesZeroOverAllArrangementsAndIsOneForARenaming() {
        int[] truth = {0, 0, 0, 1, 1, 1, 2, 2, 2, 2};
        double mean = IntStream.range(0, 1 << truth.length)
                .filter(bits -> Integer.bitCount(bits) == 4)
                .mapToDouble(bits -> Agreement.of(
                                truth,
                                IntStream.range(0, truth.length)
                                        .map(i -> bits >> i & 1)
                                        .toArray())
                        .ami())
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(0, within(1e-12));
        assertThat(Agreement.of(
                                truth,
                                Arrays.stream(truth).map(label -> 7 - label).toArray())
                        .ami())
                .isEqualTo(1);
        // I = ln 2 and the entropies are ln 2 and 1.5 ln 2; by chance, I is 2/3 ln 2.
        assertThat(Agreement.of(new int[] {0, 0, 1, 1}, new int[] {0, 0, 1, 2}).ami())
                .isCloseTo(4.0 / 7, within(1e-12));
    }

    @Test
    void changesAreMatchedOnceAndTheWarmUpIsNone() {
        int[] truth = runs(0, 100, 1, 100, 0, 100);
        Scores scores = Scores.of(truth, runs(0, 20, 1, 84, 2, 46, 3, 80, 1, 70), 5);

        assertThat(scores.f1()).isEqualTo(2.0 / 5);
        assertThat(scores.delay()).isEqualTo((4 + 30) / 2.0);
        assertThat(scores.falseAlarms()).isEqualTo(1);
        assertThat(scores.modes()).isEqualTo(3);
        assertThat(scores.covering()).isCloseTo((100.0 / 104 + 46.0 / 100 + 70.0 / 100) / 3, within(1e-12));
    }

    @Test
    void oneModeFoundInOneModeIsPerfect() {
        assertThat(Scores.of(runs(0, 50), runs(1, 50), 1)).isEqualTo(new Scores(1, 1, 1, 1, Double.NaN, 0, 1, 1, 1));
    }

    private static int[] runs(int... labelsAndLengths) {
        return IntStream.range(0, labelsAndLengths.length / 2)
                .flatMap(
                        run -> IntStream.range(0, labelsAndLengths[2 * run + 1]).map(i -> labelsAndLengths[2 * run]))
                .toArray();
    }
}
