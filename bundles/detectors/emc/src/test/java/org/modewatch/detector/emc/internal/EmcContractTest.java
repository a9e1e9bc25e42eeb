package org.modewatch.detector.emc.internal;

import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.testkit.DetectorContract;

class EmcContractTest extends DetectorContract {
    @Override
    protected DetectorFactory factory() {
        return new EmcFactory();
    }
}
