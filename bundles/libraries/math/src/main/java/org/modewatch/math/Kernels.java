package org.modewatch.math;

import java.util.Arrays;

/**
 * Round Gaussian kernels of one bandwidth. The overlap of two is the integral of their product, in units of that of a
 * kernel with itself, which keeps it within 0..1 in any dimension. Centres are stored axis by axis, so that the
 * processor can work on several at once.
 */
public final class Kernels {
    private final double rate;
    private final double[][] axes;
    private final double[] scratch;

    /** Makes room for {@code count} kernels with a standard deviation of {@code bandwidth}. */
    public Kernels(int count, int dimension, double bandwidth) {
        rate = 1 / (4 * bandwidth * bandwidth); // 4, not 2: the variances of both kernels add up
        axes = new double[dimension][count];
        scratch = new double[count];
    }

    /** Returns a kernel on each of at least one point. */
    public static Kernels on(double[][] points, double bandwidth) {
        Kernels kernels = new Kernels(points.length, points[0].length, bandwidth);
        for (int i = 0; i < points.length; i++) {
            kernels.move(i, points[i]);
        }
        return kernels;
    }

    /** Puts a kernel on a {@code point}. */
    public void move(int kernel, double[] point) {
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis][kernel] = point[axis];
        }
    }

    /**
     * Writes the overlap of a kernel on {@code point} with each from {@code from} up to, but not including, {@code to}
     * to the same places in {@code overlaps}, and returns their sum.
     */
    public double overlaps(double[] point, int from, int to, double[] overlaps) {
        Arrays.fill(overlaps, from, to, 0);
        for (int axis = 0; axis < axes.length; axis++) {
            addSquares(axes[axis], point[axis], from, to, overlaps);
        }
        double sum = 0;
        for (int i = from; i < to; i++) {
            overlaps[i] = Decay.of(rate * overlaps[i]);
            sum += overlaps[i];
        }
        return sum;
    }

    /** Returns the mean overlap with a kernel on {@code point}. */
    public double meanOverlap(double[] point) {
        return overlaps(point, 0, scratch.length, scratch) / scratch.length;
    }

    /** Returns the inner product of this kernel density and the one on {@code points}. */
    public double product(double[][] points) {
        double sum = 0;
        for (double[] point : points) {
            sum += meanOverlap(point);
        }
        return sum / points.length;
    }

    /** Returns the inner product of this kernel density with itself, in half the time of {@link #product}. */
    public double squaredNorm() {
        double[] point = new double[axes.length];
        double sum = 0;
        for (int kernel = 1; kernel < scratch.length; kernel++) {
            for (int axis = 0; axis < axes.length; axis++) {
                point[axis] = axes[axis][kernel];
            }
            sum += overlaps(point, 0, kernel, scratch);
        }
        return (2 * sum / scratch.length + 1) / scratch.length;
    }

    private static void addSquares(double[] centres, double value, int from, int to, double[] sums) {
        for (int i = from; i < to; i++) {
            double difference = centres[i] - value;
            sums[i] += difference * difference;
        }
    }
}
