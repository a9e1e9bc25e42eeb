package org.modewatch.sink.jsonl.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.modewatch.api.Settings;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.testkit.SinkContract;

class JsonlSinkContractTest extends SinkContract {
    @Override
    protected SinkFactory factory() {
        return new JsonlSinkFactory();
    }

    @Override
    protected Settings settings() {
        return Settings.of(Map.of("path", "events.jsonl"));
    }

    @Override
    protected String delivered(Path folder) throws IOException {
        return Files.readString(folder.resolve("events.jsonl"));
    }
}
