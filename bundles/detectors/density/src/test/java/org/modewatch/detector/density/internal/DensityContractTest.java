package org.modewatch.detector.density.internal;

import java.util.List;
import java.util.Map;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.Metric;
import org.modewatch.testkit.DetectorContract;
import org.modewatch.testkit.Signals;

class DensityContractTest extends DetectorContract {
    @Override
    protected DetectorFactory factory() {
        return new DensityFactory();
    }

    @Override
    protected Settings settings() {
        return Settings.of(Map.of("window", 24, "warmUp", 300));
    }

    @Override
    protected List<Metric<?>> metrics() {
        return List.of(new TestIse());
    }

    @Override
    protected double[][] signal(long seed, int channels) {
        return Signals.regimes(seed, channels, 600, 0, 1, 0);
    }
}
