package org.modewatch.detector.smdl.internal;

import java.util.Map;
import org.modewatch.api.Settings;

class GivenThresholdContractTest extends SmdlContractTest {
    @Override
    protected Settings settings() {
        return Settings.of(Map.of("model", "gaussian", "window", 50, "threshold", 0.2));
    }
}
