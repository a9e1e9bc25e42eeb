package org.modewatch.source.file.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.modewatch.api.Settings;
import org.modewatch.api.input.SourceFactory;
import org.modewatch.testkit.SourceContract;

class FileSourceContractTest extends SourceContract {
    @Override
    protected SourceFactory factory() {
        return new FileSourceFactory();
    }

    @Override
    protected Settings prepare(Path folder) throws IOException {
        Files.writeString(folder.resolve("pump.csv"), "flow\n" + "1.5\n2.5\n".repeat(10_000));
        return Settings.of(Map.of("path", "pump.csv"));
    }
}
