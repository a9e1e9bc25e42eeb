package org.modewatch.metric.hellinger.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.detect.MetricFactory;
import org.modewatch.api.model.KernelDensity;
import org.modewatch.testkit.MetricContract;
import org.modewatch.testkit.PointDensity;

class DensityHellingerTest extends MetricContract<KernelDensity> {
    @Override
    protected MetricFactory factory() {
        return new HellingerFactory();
    }

    @Override
    protected Class<KernelDensity> model() {
        return KernelDensity.class;
    }

    @Override
    protected List<KernelDensity> models() {
        return PointDensity.assortment();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2, 4, 20})
    void isCloseToTheDistanceOfTheNormalsThatThePointsCameFrom(double shift) {
        KernelDensity a = new PointDensity(PointDensity.random(1, 600, 1, 0).points(), 0.15);
        KernelDensity b = new PointDensity(PointDensity.random(2, 600, 1, shift).points(), 0.15);

        assertThat(create().distance(a, b)).isCloseTo(Math.sqrt(1 - Math.exp(-shift * shift / 8)), within(0.05));
    }
}
