package org.modewatch.metric.ise.internal;

import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.KernelDensity;
import org.modewatch.math.KernelOverlap;

/**
 * The root of the integrated squared error between two kernel densities, in closed form. The unit is the error that
 * they would have if they did not overlap at all.
 */
final class DensityIse implements Metric<KernelDensity> {
    @Override
    public Class<KernelDensity> model() {
        return KernelDensity.class;
    }

    @Override
    public double distance(KernelDensity a, KernelDensity b) {
        KernelOverlap overlap = new KernelOverlap(a.bandwidth());
        double apart = overlap.mean(a.points(), a.points()) + overlap.mean(b.points(), b.points());
        double shared = 2 * overlap.mean(a.points(), b.points());
        return Math.sqrt(Math.max(0, 1 - shared / apart));
    }
}
