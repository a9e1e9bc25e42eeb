package org.modewatch.detector.auto.internal;

import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.testkit.DetectorContract;

class AutoContractTest extends DetectorContract {
    @Override
    protected DetectorFactory factory() {
        return new AutoFactory();
    }
}
