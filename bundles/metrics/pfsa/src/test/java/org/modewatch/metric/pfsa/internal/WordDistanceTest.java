package org.modewatch.metric.pfsa.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.modewatch.testkit.TableChain;

class WordDistanceTest {
    private final WordDistance metric = new WordDistance(true);

    @Test
    void isOneBetweenChainsWithoutACommonSymbol() {
        TableChain zeros = TableChain.of(new double[] {1, 0});
        TableChain ones = new TableChain(2, new double[][] {{0.5, 0.5}, {0, 1}}, new double[] {0, 1});

        assertThat(metric.distance(zeros, ones)).isEqualTo(1);
    }

    @Test
    void seesTheOrderOfSymbolsUnlessToldNotTo() {
        TableChain alternating = TableChain.of(new double[] {0, 1}, new double[] {1, 0});
        TableChain coin = TableChain.of(new double[] {0.5, 0.5}, new double[] {0.5, 0.5});

        assertThat(metric.distance(alternating, coin)).isCloseTo(1.0 / 6, within(1e-15));
        assertThat(new WordDistance(false).distance(alternating, coin)).isZero();
    }

    @Test
    void obeysTheTriangleInequality() {
        for (int seed = 0; seed < 600; seed += 3) {
            TableChain a = TableChain.random(seed, 4, 4);
            TableChain b = TableChain.random(seed + 1, 4, 3);
            TableChain c = TableChain.random(seed + 2, 4, 5);

            assertThat(metric.distance(a, c)).isLessThanOrEqualTo(metric.distance(a, b) + metric.distance(b, c));
        }
    }
}
