package org.modewatch.metric.ise.internal;

import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.KernelDensity;
import org.modewatch.math.Kernels;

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
        Kernels kernels = Kernels.on(a.points(), a.bandwidth());
        double apart =
                kernels.squaredNorm() + Kernels.on(b.points(), b.bandwidth()).squaredNorm();
        double shared = 2 * kernels.product(b.points());
        return Math.sqrt(Math.max(0, 1 - shared / apart));
    }
}
