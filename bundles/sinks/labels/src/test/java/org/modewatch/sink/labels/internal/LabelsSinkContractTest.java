package org.modewatch.sink.labels.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.modewatch.api.Settings;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.testkit.SinkContract;

class LabelsSinkContractTest extends SinkContract {
    @Override
    protected SinkFactory factory() {
        return new LabelsSinkFactory();
    }

    @Override
    protected Settings settings() {
        return Settings.of(Map.of("path", "labels.csv"));
    }

    @Override
    protected String delivered(Path folder) throws IOException {
        return Files.readString(folder.resolve("labels.csv"));
    }
}
