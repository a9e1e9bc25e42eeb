package org.modewatch.detector.smdl.internal;

import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.testkit.DetectorContract;
import org.modewatch.testkit.Steps;

class SmdlContractTest extends DetectorContract {
    @Override
    protected DetectorFactory factory() {
        return new SmdlFactory();
    }

    /** The usual regimes differ mostly in their dynamics, which smdl does not model. */
    @Override
    protected double[][] signal(long seed, int channels) {
        return new Steps(seed, channels).visits(3, 2000, 3).signal();
    }
}
