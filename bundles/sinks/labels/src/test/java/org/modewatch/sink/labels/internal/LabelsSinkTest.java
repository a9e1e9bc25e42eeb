package org.modewatch.sink.labels.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modewatch.api.Settings;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;
import org.modewatch.api.output.Sink;
import org.modewatch.testkit.TestSurroundings;

class LabelsSinkTest {
    private static final String PLAIN = Event.DEFAULT_KEY;

    @TempDir
    Path folder;

    @Test
    void writesOneRowPerSample() throws IOException {
        write(
                new Labels(PLAIN, 0, 1, 0, false),
                new Labels(PLAIN, 9, 2, 12, true),
                new Labels(PLAIN, 1L << 40, 1, 12, false));
        assertThat(folder.resolve("out"))
                .content()
                .isEqualTo("index,live,steady\n0,0,0\n9,12,1\n10,12,1\n1099511627776,12,0\n");
    }

    @Test
    void keepsTheKeyColumnAcrossRuns() throws IOException {
        write(new Labels("é,b", 0, 1, 1, true), new Labels("=c", 0, 1, 1, true));
        write(new Labels(PLAIN, 0, 1, 1, true));
        assertThat(folder.resolve("out"))
                .content(UTF_8)
                .isEqualTo("index,live,steady,key\n0,1,1,\"é,b\"\n0,1,1,'=c\n0,1,1,default\n");
    }

    @Test
    void keysThatComeLateAreKeptWithOrWithoutARestart() throws IOException {
        write(new Labels(PLAIN, 0, 1, 1, true), new Labels("a", 0, 1, 1, true));
        write(new Labels("a", 1, 1, 1, true), new Labels(PLAIN, 1, 1, 1, true));

        assertThat(folder.resolve("out"))
                .content(UTF_8)
                .isEqualTo("index,live,steady\n0,1,1\n0,1,1,a\n1,1,1,a\n1,1,1\n");
    }

    private void write(Labels... all) throws IOException {
        try (Sink sink = new LabelsSinkFactory()
                .create(Settings.of(Map.of("path", "out")), new TestSurroundings("pump", folder))) {
            for (Labels labels : all) {
                sink.labels(labels);
            }
        }
    }
}
