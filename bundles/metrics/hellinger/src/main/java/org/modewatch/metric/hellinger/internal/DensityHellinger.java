package org.modewatch.metric.hellinger.internal;

import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.KernelDensity;
import org.modewatch.math.Kernels;

/**
 * The Hellinger distance between two kernel densities p and q. It has no closed form, so it is estimated with their own
 * points as a sample of (p + q) / 2, taking at each the mean height of p and of q under its kernel.
 */
final class DensityHellinger implements Metric<KernelDensity> {
    @Override
    public Class<KernelDensity> model() {
        return KernelDensity.class;
    }

    @Override
    public double distance(KernelDensity a, KernelDensity b) {
        Kernels ofA = Kernels.on(a.points(), a.bandwidth());
        Kernels ofB = Kernels.on(b.points(), b.bandwidth());
        double squared = (gap(a.points(), ofA, ofB) + gap(b.points(), ofB, ofA)) / 2;
        return Math.min(1, Math.sqrt(squared));
    }

    /** Returns the mean of (√p − √q)² / (p + q) over the points of p, where p is never 0. */
    private static double gap(double[][] points, Kernels own, Kernels others) {
        double sum = 0;
        for (double[] point : points) {
            double p = own.meanOverlap(point);
            double q = others.meanOverlap(point);
            double difference = Math.sqrt(p) - Math.sqrt(q);
            sum += difference * difference / (p + q);
        }
        return sum / points.length;
    }
}
