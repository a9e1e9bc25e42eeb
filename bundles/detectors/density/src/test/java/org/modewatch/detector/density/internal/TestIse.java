package org.modewatch.detector.density.internal;

import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.KernelDensity;
import org.modewatch.math.Kernels;

/** Stands in for the {@code ise} plugin, on which a detector may not depend. */
final class TestIse implements Metric<KernelDensity> {
    @Override
    public Class<KernelDensity> model() {
        return KernelDensity.class;
    }

    @Override
    public double distance(KernelDensity a, KernelDensity b) {
        Kernels kernels = Kernels.on(a.points(), a.bandwidth());
        double apart =
                kernels.squaredNorm() + Kernels.on(b.points(), b.bandwidth()).squaredNorm();
        return Math.sqrt(Math.max(0, 1 - 2 * kernels.product(b.points()) / apart));
    }
}
