package org.modewatch.detector.hsdf.internal;

import java.util.Map;
import org.modewatch.api.Settings;

class SampledContractTest extends HsdfContractTest {
    @Override
    protected Settings settings() {
        return Settings.of(Map.of("decision", "sampled", "crp", "classical", "depth", 2, "epoch", 150));
    }
}
