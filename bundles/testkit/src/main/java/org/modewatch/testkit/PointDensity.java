package org.modewatch.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.modewatch.api.model.KernelDensity;

/** A kernel density written out as its points. */
public record PointDensity(double[][] points, double bandwidth) implements KernelDensity {
    /** Returns a density of bandwidth 1 on {@code count} normal points around {@code centre} in each dimension. */
    public static PointDensity random(long seed, int count, int dimension, double centre) {
        Random random = new Random(seed);
        double[][] points = new double[count][dimension];
        for (double[] point : points) {
            Arrays.setAll(point, axis -> centre + random.nextGaussian());
        }
        return new PointDensity(points, 1);
    }

    /** Returns densities for {@link MetricContract#models}: alike, apart, far apart, and of a single point. */
    public static List<KernelDensity> assortment() {
        return List.of(
                random(1, 20, 3, 0),
                random(2, 30, 3, 0),
                random(3, 20, 3, 2),
                random(4, 5, 3, 1e6),
                random(5, 1, 3, 0));
    }
}
