package org.modewatch.source.simulator.internal;

import java.nio.file.Path;
import java.util.Map;
import org.modewatch.api.Settings;
import org.modewatch.api.input.SourceFactory;
import org.modewatch.testkit.SourceContract;

class SimulatorContractTest extends SourceContract {
    @Override
    protected SourceFactory factory() {
        return new SimulatorFactory();
    }

    @Override
    protected Settings prepare(Path folder) {
        return Settings.of(Map.of("samples", 2000));
    }
}
