package org.modewatch.sink.csv.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modewatch.api.Settings;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Sink;
import org.modewatch.output.EventCsv;
import org.modewatch.testkit.TestSurroundings;

class CsvSinkTest {
    @Test
    void writesTheHeaderOnlyIntoAnEmptyFile(@TempDir Path folder) throws IOException {
        Event event = new Event("pump", "k", 1, 9, null, new Event.Drift(2));
        for (int run = 0; run < 2; run++) {
            try (Sink sink = new CsvSinkFactory()
                    .create(Settings.of(Map.of("path", "out")), new TestSurroundings("pump", folder))) {
                sink.event(event);
                sink.event(event);
            }
        }
        assertThat(folder.resolve("out"))
                .content()
                .isEqualTo(EventCsv.HEADER + EventCsv.line(event).repeat(4));
    }
}
