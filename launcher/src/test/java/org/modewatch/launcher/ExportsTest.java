package org.modewatch.launcher;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportsTest {
    @TempDir
    Path folder;

    private final List<String> values = new Machine(1).rows("AB").lines().toList();

    @Test
    void aLongExportNewestFirstGivesTheCleanFilesModesAndTheirTimes() throws IOException {
        Path clean = Files.writeString(folder.resolve("clean.csv"), "x\n" + String.join("\n", values));
        DateTimeFormatter form = DateTimeFormatter.ofPattern("M/d/uuuu h:mm:ss a", Locale.ENGLISH);
        LocalDateTime start = LocalDateTime.parse("2026-01-02T23:00:00");
        StringBuilder export = new StringBuilder("Tag;Time;Value;Quality\r\n");
        for (int i = values.size() - 1; i >= 0; i--) {
            export.append("VT-101;" + form.format(start.plusSeconds(i)) + ";" + values.get(i) + ";Good\r\n");
        }
        Path file = Files.writeString(folder.resolve("export.csv"), export);

        Modewatch.run("detect", clean, "--labels", folder.resolve("a.csv")).succeeded();
        Modewatch.Result result =
                Modewatch.run("detect", file, "--zone", "+01:00", "--labels", folder.resolve("b.csv"));

        assertThat(result.err()).contains("month-first", "1: VT-101", "12,000 samples, one every 1 s");
        assertThat(Machine.column(folder.resolve("b.csv"), "final"))
                .isEqualTo(Machine.column(folder.resolve("a.csv"), "final"));
        assertThat(Machine.column(folder.resolve("b.csv"), "time")).startsWith("2026-01-02T22:00:00Z");
        assertThat(Modewatch.run("inspect", file).succeeded()).contains("2026-01-02T23:00:00Z: " + values.get(0));
    }

    @Test
    void aJumpInTimeIsAGapAndNoMode() throws IOException {
        Path file = Files.writeString(
                folder.resolve("gap.csv"),
                "time,x\n"
                        + IntStream.range(0, Machine.VISIT)
                                .mapToObj(i -> (i < 3000 ? i : i + 7200) + "," + values.get(i) + "\n")
                                .collect(joining()));
        for (List<String> options : List.of(List.<String>of(), List.of("--resample", "1s"))) {
            assertThat(Modewatch.events(Modewatch.run("detect", file, "--format", "jsonl", options)
                            .succeeded()))
                    .extracting(event -> event.get("type").asText() + " "
                            + event.path("seconds").asInt())
                    .containsExactly("mode 0", "gap 7201");
        }
    }
}
