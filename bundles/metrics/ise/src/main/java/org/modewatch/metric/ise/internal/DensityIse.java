package org.modewatch.metric.ise.internal;

import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.KernelDensity;
import org.modewatch.math.Kernels;

/**
 * The root of the integrated squared error between two kernel densities, in closed form. The unit is the error that
 * they would have if they did not overlap at all.
 */
final class DensityIse implements Metric<KernelDensity> {
    private Kernels kernels = new Kernels(0, 0, 1);

    @Override
    public Class<KernelDensity> model() {
        return KernelDensity.class;
    }

    @Override
    public double distance(KernelDensity a, KernelDensity b) {
        kernels = kernels.reuseOn(a.points(), a.bandwidth());
        double apart = kernels.squaredNorm();
        double shared = 2 * kernels.product(b.points());
        kernels = kernels.reuseOn(b.points(), b.bandwidth());
        apart += kernels.squaredNorm();
        return Math.sqrt(Math.max(0, 1 - shared / apart));
    }
}
