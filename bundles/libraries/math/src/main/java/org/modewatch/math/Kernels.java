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
    private int count;

    /** Makes room for {@code count} kernels with a standard deviation of {@code bandwidth}. */
    public Kernels(int count, int dimension, double bandwidth) {
        this.count = count;
        rate = rate(bandwidth);
        axes = new double[dimension][count];
        scratch = new double[count];
    }

    /** Returns a kernel on each of at least one point. */
    public static Kernels on(double[][] points, double bandwidth) {
        return new Kernels(points.length, points[0].length, bandwidth).reuseOn(points, bandwidth);
    }

    /** Like {@link #on}, but moves and returns these kernels if they are of the right kind and there is room. */
    public Kernels reuseOn(double[][] points, double bandwidth) {
        if (points.length > scratch.length
                || points[0].length != axes.length
                || Double.compare(rate(bandwidth), rate) != 0) {
            return on(points, bandwidth);
        }
        count = points.length;
        for (int i = 0; i < count; i++) {
            move(i, points[i]);
        }
        return this;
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
        writeOverlaps(point, from, to, overlaps);
        return sum(overlaps, from, to);
    }

    /** Like {@link #overlaps}, for callers that do not need the sum. */
    public void writeOverlaps(double[] point, int from, int to, double[] overlaps) {
        Arrays.fill(overlaps, from, to, 0);
        int axis = 0;
        for (; axis + 1 < axes.length; axis += 2) {
            addSquares(axes[axis], point[axis], axes[axis + 1], point[axis + 1], from, to, overlaps);
        }
        if (axis < axes.length) {
            addSquares(axes[axis], point[axis], from, to, overlaps);
        }
        Decay.apply(rate, overlaps, from, to);
    }

    /** Returns the mean overlap with a kernel on {@code point}. */
    public double meanOverlap(double[] point) {
        return overlaps(point, 0, count, scratch) / count;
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
        for (int kernel = 1; kernel < count; kernel++) {
            for (int axis = 0; axis < axes.length; axis++) {
                point[axis] = axes[axis][kernel];
            }
            sum += overlaps(point, 0, kernel, scratch);
        }
        return (2 * sum / count + 1) / count;
    }

    private static double rate(double bandwidth) {
        return 1 / (4 * bandwidth * bandwidth); // 4, not 2: the variances of both kernels add up
    }

    private static void addSquares(double[] centres, double value, int from, int to, double[] sums) {
        for (int i = from; i < to; i++) {
            double difference = centres[i] - value;
            sums[i] += difference * difference;
        }
    }

    /** Takes two axes at once, which halves the passes over the sums. */
    private static void addSquares(double[] xs, double x, double[] ys, double y, int from, int to, double[] sums) {
        for (int i = from; i < to; i++) {
            double dx = xs[i] - x;
            double dy = ys[i] - y;
            sums[i] += dx * dx + dy * dy;
        }
    }

    /** Adds in fours, so that few additions have to wait for the one before. */
    private static double sum(double[] values, int from, int to) {
        double sum = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            sum += (values[i] + values[i + 1]) + (values[i + 2] + values[i + 3]);
        }
        for (; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }
}
