package org.modewatch.metric.ise.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.modewatch.api.detect.MetricFactory;
import org.modewatch.api.model.KernelDensity;
import org.modewatch.testkit.MetricContract;
import org.modewatch.testkit.PointDensity;

class DensityIseTest extends MetricContract<KernelDensity> {
    @Override
    protected MetricFactory factory() {
        return new IseFactory();
    }

    @Override
    protected Class<KernelDensity> model() {
        return KernelDensity.class;
    }

    @Override
    protected List<KernelDensity> models() {
        return PointDensity.assortment();
    }

    @Test
    void agreesWithQuadrature() {
        KernelDensity a = PointDensity.random(1, 7, 1, 0);
        KernelDensity b = PointDensity.random(2, 12, 1, 1);
        double error = 0;
        double apart = 0;
        for (int step = -1500; step <= 1500; step++) {
            double p = height(a, step / 100.0);
            double q = height(b, step / 100.0);
            error += (p - q) * (p - q);
            apart += p * p + q * q;
        }

        assertThat(create().distance(a, b)).isCloseTo(Math.sqrt(error / apart), within(1e-10));
    }

    private static double height(KernelDensity density, double x) {
        return Arrays.stream(density.points())
                .mapToDouble(point -> Math.exp(-(x - point[0]) * (x - point[0]) / 2))
                .average()
                .orElseThrow();
    }
}
