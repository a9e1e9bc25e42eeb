package org.modewatch.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BreathingKMeansTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void findsEveryClusterOfAGrid(long seed) {
        double[][] centres =
                BreathingKMeans.fit(grid(5), 25, new SeededRandom(seed)).centres();

        for (int cell = 0; cell < 25; cell++) {
            double[] truth = {cell % 5, Math.floorDiv(cell, 5)};
            assertThat(centres[Vectors.nearest(centres, truth)]).containsExactly(truth, within(0.1));
        }
    }

    @Test
    void daviesBouldinIsLowestForTheTrueCount() {
        Comparator<Integer> byIndex = Comparator.comparingDouble(count ->
                BreathingKMeans.fit(grid(3), count, new SeededRandom(1)).daviesBouldin());

        assertThat(IntStream.rangeClosed(2, 14).boxed().min(byIndex)).contains(9);
    }

    @Test
    void measuresAKnownClustering() {
        Clustering clustering = new Clustering(new double[][] {{0}, {2}, {9}, {13}}, new double[][] {{1}, {11}});

        assertThat(clustering.error()).isEqualTo(10);
        assertThat(clustering.daviesBouldin()).isEqualTo((1 + 2) / 10.0);
        assertThat(clustering.utilities()).containsExactly(200, 200);
    }

    @Test
    void givesTheCountAskedForOrAllDistinctPoints() {
        SeededRandom random = new SeededRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            double[][] points = new double[1 + random.nextInt(30)][];
            Arrays.setAll(points, i -> new double[] {random.nextInt(15)});
            long distinct =
                    Arrays.stream(points).map(point -> point[0]).distinct().count();
            int count = 1 + random.nextInt(12);

            assertThat(BreathingKMeans.fit(points, count, random).size()).isEqualTo(Math.min(count, distinct));
        }
    }

    private static double[][] grid(int side) {
        Random random = new Random(7);
        double[][] points = new double[60 * side * side][];
        Arrays.setAll(points, i -> new double[] {
            i % side + 0.12 * random.nextGaussian(), Math.floorDiv(i, side) % side + 0.12 * random.nextGaussian()
        });
        return points;
    }
}
