package org.modewatch.symbolizer.microstate.internal;

import java.util.Map;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.SymbolizerFactory;
import org.modewatch.testkit.SymbolizerContract;

class SmoothedMicrostateTest extends SymbolizerContract {
    @Override
    protected SymbolizerFactory factory() {
        return new MicrostateFactory();
    }

    @Override
    protected Settings settings() {
        return Settings.of(Map.of("sameUnit", true, "smoothing", 4));
    }
}
