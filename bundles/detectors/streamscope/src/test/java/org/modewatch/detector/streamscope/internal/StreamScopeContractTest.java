package org.modewatch.detector.streamscope.internal;

import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.testkit.DetectorContract;

class StreamScopeContractTest extends DetectorContract {
    @Override
    protected DetectorFactory factory() {
        return new StreamScopeFactory();
    }
}
