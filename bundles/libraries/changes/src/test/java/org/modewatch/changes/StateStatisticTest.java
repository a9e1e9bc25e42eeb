package org.modewatch.changes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StateStatisticTest {
    private static final int VISIT = 200;

    @Test
    void channelsThatMovedTogetherAndNowMoveApartScoreHigh() {
        double[] scores = scores(new double[][] {{0, 0}, {5, 5}, {0, 0}, {5, -5}}, new double[][] {{1, 1}});

        assertThat(scores[1]).isLessThan(0.5);
        assertThat(scores[2]).isGreaterThan(20);
    }

    @Test
    void aChangeIsJudgedEvenIfNeitherDirectionLeavesPositiveDeviations() {
        double[] scores = scores(new double[4][2], new double[][] {{1, 9}, {9, 1}, {1, 1}, {1, 1}});

        assertThat(scores[2]).isFinite().isGreaterThan(1);
    }

    @Test
    void noiselessStepsAndAStuckChannelScoreFinitely() {
        double[] scores = scores(new double[][] {{0, 7}, {1, 7}, {0, 7}, {4, 7}}, new double[][] {{0, 0}});

        assertThat(scores[1]).isLessThan(0);
        assertThat(scores[2]).isFinite().isGreaterThan(20);
    }

    /** Returns the score of each change between visits with these means and, in turn, deviations. */
    private static double[] scores(double[][] means, double[][] deviations) {
        Random random = new Random(1);
        Statistic statistic = new StateStatistic(2, VISIT / 2, 0);
        for (int position = 0; position < means.length * VISIT; position++) {
            double[] mean = means[position / VISIT];
            double[] deviation = deviations[position / VISIT % deviations.length];
            statistic.sample(new double[] {
                random.nextGaussian() * deviation[0] + mean[0], random.nextGaussian() * deviation[1] + mean[1]
            });
            if (position > 0 && position % VISIT == 0) {
                statistic.change(position);
            }
        }
        return Stream.generate(statistic::poll)
                .takeWhile(Objects::nonNull)
                .mapToDouble(Statistic.Score::value)
                .toArray();
    }
}
