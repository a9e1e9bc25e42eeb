package org.modewatch.sink.console.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.modewatch.api.Settings;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Sink;

class ConsoleSinkTest {
    @Test
    void printsOneSafeSentenceForEachEvent() throws IOException {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (Sink sink = new ConsoleSinkFactory().create(Settings.DEFAULTS, null)) {
            System.setOut(new PrintStream(printed, false, UTF_8));
            sink.event(new Event(
                    "pump",
                    "a\nb",
                    1,
                    9,
                    Instant.EPOCH,
                    new Event.Mode(
                            2,
                            "dry\033",
                            false,
                            5,
                            1,
                            List.of(new Event.Difference("x\033", Event.Difference.Aspect.SPREAD, 0.2, 1.5)))));
            for (Event.Detail detail : List.of(
                    new Event.Mode(1, "mode 1", true, 0, 0, List.of()),
                    new Event.Drift(1),
                    new Event.Revision(3, 4, 2, 0),
                    new Event.Revision(3, 4, 2, 5),
                    new Event.Metachange(1.2345),
                    new Event.Gap(3, 4),
                    new Event.Swap("detector", "emc"))) {
                sink.event(new Event("pump", Event.DEFAULT_KEY, 1, 9, null, detail));
            }
            sink.flush();
        } finally {
            System.setOut(original);
        }
        assertThat(printed.toString(UTF_8)).isEqualTo("""
                1970-01-01T00:00:00Z pump/a?b, sample 9: back in mode 2 (dry?) since sample 5: x? rougher (0.2 to 1.5).
                pump, sample 9: in new mode 1 since sample 0.
                pump, sample 9: left mode 1.
                pump, sample 9: samples 3 to 4 were really mode 2.
                pump, sample 9: mode 5 was merged into mode 2.
                pump, sample 9: the pattern of changes has changed (score 1.23).
                pump, sample 9: no data in samples 3 to 4.
                pump, sample 9: the detector is now emc.
                """);
    }
}
