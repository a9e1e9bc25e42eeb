package org.modewatch.math;

/**
 * The integral of the product of two round Gaussian kernels, in units of that of a kernel with itself. Leaving out the
 * constant keeps the result within 0..1 in any dimension.
 */
public final class KernelOverlap {
    private final double decay;

    /** Takes the standard deviation of both kernels. */
    public KernelOverlap(double bandwidth) {
        decay = -1 / (4 * bandwidth * bandwidth); // 4, not 2: the variances of both kernels add up
    }

    /** Returns the overlap of the kernels on two points. */
    public double of(double[] a, double[] b) {
        return Math.exp(decay * Vectors.squaredDistance(a, b));
    }

    /** Returns the mean overlap of the kernel on {@code point} with those on the {@code others}. */
    public double mean(double[] point, double[][] others) {
        double sum = 0;
        for (double[] other : others) {
            sum += of(point, other);
        }
        return sum / others.length;
    }

    /** Returns the mean overlap over all pairs: the inner product of two kernel densities. */
    public double mean(double[][] points, double[][] others) {
        double sum = 0;
        for (double[] point : points) {
            sum += mean(point, others);
        }
        return sum / points.length;
    }
}
