package org.modewatch.sink.jsonl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modewatch.api.Settings;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Sink;
import org.modewatch.output.EventJson;
import org.modewatch.testkit.TestSurroundings;

class JsonlSinkTest {
    private static final Event EVENT = new Event("pump", "k", 1, 9, null, new Event.Drift(2));

    @TempDir
    Path folder;

    @Test
    void holdsAnEventOnceAfterACrashBeforeTheSecondCheckpoint() throws IOException {
        byte[] state;
        try (Sink sink = sink()) {
            sink.sync();
            state = StateWriter.bytesOf((Stateful) sink);
            sink.event(EVENT);
        }
        try (Sink sink = sink()) {
            ((Stateful) sink).restore(new StateReader(state));
            sink.event(EVENT);
        }
        assertThat(folder.resolve("out")).content().isEqualTo(EventJson.of(EVENT) + "\n");
    }

    private Sink sink() {
        return new JsonlSinkFactory().create(Settings.of(Map.of("path", "out")), new TestSurroundings("pump", folder));
    }
}
