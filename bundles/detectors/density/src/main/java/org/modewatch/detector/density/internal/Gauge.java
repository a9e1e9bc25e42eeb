package org.modewatch.detector.density.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.KernelDensity;
import org.modewatch.math.Kernels;
import org.modewatch.math.SeededRandom;
import org.modewatch.math.Vectors;

/** The label-free rules for sigma and theta. Medians keep a glitch or a change of mode from spoiling a measurement. */
final class Gauge {
    /** Distances are taken among this many vectors, so that the bandwidth does not depend on how many there are. */
    private static final int PROBES = 100;

    private static final double SHARE_OF_EXTENT = 0.11;
    private static final double SHARE_OF_GAP = 0.3;

    /** Theta, as a multiple of the contrast that chance gives. */
    private static final double MARGIN = 1.3;

    /** Theta is doubled while it rests on only this many pairs of windows. */
    private static final double DOUBT = 2;

    /** However restless a mode is, it does not fit what it hardly overlaps. */
    private static final double MOST_CONTRAST = 20;

    // Constant or exactly periodic data would give 0 for each.
    private static final double LEAST_BANDWIDTH = 1e-9;
    private static final double LEAST_ERROR = 1e-3;
    private static final double LEAST_NOISE = 1e-3;

    /** Windows of a clean cycle are nearly equal, which must not make every tiny difference a mode. */
    private static final double SHARE_OF_SHUFFLED = 0.7;

    private final Tuning tuning;
    private final Metric<KernelDensity> metric;
    private final Cloud left = new Cloud();
    private final Cloud right = new Cloud();

    Gauge(Tuning tuning, Metric<KernelDensity> metric) {
        this.tuning = tuning;
        this.metric = metric;
    }

    /** Measures successive windows, of which there is at least one. */
    Scale measure(List<double[][]> windows) {
        return measure(windows, Math.max(LEAST_BANDWIDTH, tuning.sigma() > 0 ? tuning.sigma() : bandwidth(windows)));
    }

    /** Measures successive windows at a given bandwidth. */
    Scale measure(List<double[][]> windows, double bandwidth) {
        double[] errors = new double[windows.size() - 1];
        double[] noises = new double[errors.length];
        for (int i = 0; i < errors.length; i++) {
            double[][] a = windows.get(i);
            double[][] b = windows.get(i + 1);
            Kernels kernels = Kernels.on(a, bandwidth);
            errors[i] = kernels.squaredNorm() + Kernels.on(b, bandwidth).squaredNorm() - 2 * kernels.product(b);
            noises[i] = noise(a, b, bandwidth);
        }
        return new Scale(
                bandwidth, Math.max(LEAST_ERROR, median(errors)), Math.max(LEAST_NOISE, median(noises)), errors.length);
    }

    /** Returns the scale for a new mode. A few windows say little, so it builds on the one in use if that is near. */
    Scale scaleFor(Segment segment) {
        Scale own = measure(segment.windows());
        Scale inUse = segment.scale();
        return inUse.resembles(own) ? inUse.asGuess().pooledWith(measure(segment.windows(), inUse.bandwidth())) : own;
    }

    /** Returns how far some windows are from a mode's, in units of theta: up to 1, they belong to the mode. */
    double misfit(List<double[][]> windows, List<double[][]> ofMode, Scale scale) {
        double[][] a = points(windows);
        double[][] b = points(ofMode);
        double contrast = contrast(a, b, scale.bandwidth());
        if (tuning.theta() > 0) {
            return contrast / odds(tuning.theta());
        }
        double chance = scale.noise() * (1.0 / a.length + 1.0 / b.length);
        double doubt = 1 + DOUBT / Math.max(1, scale.evidence());
        return contrast / Math.min(MOST_CONTRAST, tuning.tolerance() * MARGIN * doubt * chance);
    }

    /** Returns the contrast of two windows, but at least a share of what it is when their points are dealt anew. */
    private double noise(double[][] a, double[][] b, double bandwidth) {
        double[][] pool = points(List.of(a, b));
        Collections.shuffle(Arrays.asList(pool), new Random(0));
        double[][] dealt = Arrays.copyOf(pool, a.length);
        double[][] rest = Arrays.copyOfRange(pool, a.length, pool.length);
        double least = SHARE_OF_SHUFFLED * contrast(dealt, rest, bandwidth);
        return Math.max(least, contrast(a, b, bandwidth)) / (1.0 / a.length + 1.0 / b.length);
    }

    /** Returns the odds of the metric's distance. What chance adds to them falls with the number of points. */
    private double contrast(double[][] a, double[][] b, double bandwidth) {
        return odds(metric.distance(left.moveTo(a, bandwidth), right.moveTo(b, bandwidth)));
    }

    /** Undoes the crowding of large distances below 1. */
    private static double odds(double distance) {
        double squared = distance * distance;
        return squared / Math.max(1e-12, 1 - squared);
    }

    /** A share of the data's extent, or where points are sparse, of the paper's distance to the d nearest neighbours. */
    private static double bandwidth(List<double[][]> windows) {
        double[][] all = points(windows);
        int[] probes = new SeededRandom(0).spread(PROBES, all.length);
        int neighbours = Math.max(1, Math.min(all[0].length, probes.length / 4));
        double[] near = new double[probes.length];
        double[] far = new double[probes.length];
        double[] distances = new double[probes.length];
        for (int i = 0; i < probes.length; i++) {
            double[] probe = all[probes[i]];
            Arrays.setAll(distances, other -> Math.sqrt(Vectors.squaredDistance(probe, all[probes[other]])));
            Arrays.sort(distances);
            near[i] =
                    Arrays.stream(distances).skip(1).limit(neighbours).average().orElse(0);
            far[i] = distances[distances.length * 9 / 10];
        }
        return Math.max(SHARE_OF_GAP * median(near), SHARE_OF_EXTENT * median(far));
    }

    private static double[][] points(List<double[][]> windows) {
        int count = 0;
        for (double[][] window : windows) {
            count += window.length;
        }
        double[][] points = new double[count][];
        int filled = 0;
        for (double[][] window : windows) {
            System.arraycopy(window, 0, points, filled, window.length);
            filled += window.length;
        }
        return points;
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values.length == 0 ? 0 : (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }
}
