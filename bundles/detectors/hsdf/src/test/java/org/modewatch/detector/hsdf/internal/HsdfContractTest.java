package org.modewatch.detector.hsdf.internal;

import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.testkit.DetectorContract;

class HsdfContractTest extends DetectorContract {
    @Override
    protected DetectorFactory factory() {
        return new HsdfFactory();
    }
}
