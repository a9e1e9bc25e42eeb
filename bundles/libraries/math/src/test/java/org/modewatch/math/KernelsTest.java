package org.modewatch.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KernelsTest {
    @Test
    void overlapFallsAsAGaussianOfTwiceTheVariance() {
        Kernels kernel = Kernels.on(new double[][] {{1, 2}}, 0.5);
        new Random(1)
                .doubles(2000, 0, 8)
                .forEach(gap -> assertThat(kernel.meanOverlap(new double[] {1, 2 + gap}))
                        .isCloseTo(Math.exp(-gap * gap), within(1e-11)));
    }

    @Test
    void theSquaredNormIsTheProductWithItself() {
        Random random = new Random(2);
        double[][] points = new double[37][];
        Arrays.setAll(points, i -> random.doubles(3).toArray());
        Kernels kernels = Kernels.on(points, 0.2);

        assertThat(kernels.squaredNorm()).isCloseTo(kernels.product(points), within(1e-14));
    }

    @Test
    void reusedKernelsAreLikeNewOnes() {
        Random random = new Random(3);
        Kernels reused = new Kernels(0, 0, 1);
        for (int round = 0; round < 200; round++) {
            int dimension = 2 + random.nextInt(2);
            double bandwidth = 1 + random.nextInt(2);
            double[][] points = new double[1 + random.nextInt(40)][];
            Arrays.setAll(points, i -> random.doubles(dimension).toArray());
            Kernels fresh = Kernels.on(points, bandwidth);

            reused = reused.reuseOn(points, bandwidth);

            assertThat(reused.squaredNorm()).isEqualTo(fresh.squaredNorm());
            assertThat(reused.product(points)).isEqualTo(fresh.product(points));
        }
    }
}
