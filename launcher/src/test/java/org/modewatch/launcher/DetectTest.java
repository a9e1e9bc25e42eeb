package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.modewatch.launcher.Modewatch.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DetectTest {
    @TempDir
    Path folder;

    private final Machine machine = new Machine(1);

    @Test
    void theDemoShowsACompressor() {
        assertThat(run("demo").succeeded()).contains("compressor: 25,920 samples", "duration", "share", "description");
    }

    @Test
    void theSimulatedPumpHasFourStates() {
        Path pump = folder.resolve("pump.csv");
        run("simulate", "pump", "--out", pump).succeeded();
        assertThat(run("detect", pump, "--ignore", "label").succeeded()).contains("4 modes (4 new)", " min ");
    }

    @Test
    void labelsAndEventsTellTheSameStory() throws IOException {
        Path labels = folder.resolve("labels.csv");
        String out = run(
                        "detect",
                        machine.write(folder.resolve("a.csv"), "ABA"),
                        "--labels",
                        labels,
                        "--format",
                        "jsonl")
                .succeeded();

        assertThat(Files.readAllLines(labels))
                .hasSize(1 + 3 * Machine.VISIT)
                .startsWith("index,live,final,steady", "0,0,1,0");
        assertThat(Machine.visits(Machine.column(labels, "final"))).containsExactly("1", "2", "1");
        List<JsonNode> events = Modewatch.events(out);
        List<String> live = Machine.column(labels, "live");
        assertThat(events).extracting(event -> event.get("id")).doesNotHaveDuplicates();
        assertThat(events)
                .filteredOn(event -> event.path("new").asBoolean())
                .hasSize(2)
                .allMatch(event -> live.get(event.get("index").asInt())
                        .equals(event.get("mode").asText()));
    }

    @Test
    void severalFilesAreStreamsOfTheirOwn() throws IOException {
        Path packed = folder.resolve("b.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(("x\n" + machine.rows("BA")).getBytes(UTF_8));
        }
        Path labels = folder.resolve("labels");
        String out = run(
                        "detect",
                        machine.write(folder.resolve("a.csv"), "AB"),
                        packed,
                        "--labels",
                        labels,
                        "--format",
                        "csv")
                .succeeded();

        assertThat(out).startsWith("key,start,end,").contains("\na,0,", "\nb,0,");
        for (String name : List.of("a.csv", "b.csv")) {
            assertThat(Machine.visits(Machine.column(labels.resolve(name), "final")))
                    .containsExactly("1", "2");
        }
    }

    @Test
    void interleavedKeysGetWhatEachWouldGetAlone() throws IOException {
        List<String> first = machine.rows("AB").lines().toList();
        List<String> second = machine.rows("CA").lines().toList();
        String rows = IntStream.range(0, first.size())
                .mapToObj(i -> "p1," + first.get(i) + "\np2," + second.get(i) + "\n")
                .collect(joining("", "pump,x\n", ""));
        Path both = folder.resolve("both.labels");
        Path alone = folder.resolve("alone.labels");
        run("detect", Files.writeString(folder.resolve("both.csv"), rows), "--key", "pump", "--labels", both)
                .succeeded();
        run("detect", Files.writeString(folder.resolve("p2.csv"), "x\n" + String.join("\n", second)), "--labels", alone)
                .succeeded();

        assertThat(Files.readAllLines(both).stream()
                        .filter(line -> line.endsWith(",p2"))
                        .map(line -> line.replace(",p2", ""))
                        .toList())
                .isEqualTo(Files.readAllLines(alone).stream().skip(1).toList());
    }

    @Test
    void aStoreGivesKnownModesTheirOldIds() throws IOException {
        Path labels = folder.resolve("labels.csv");
        List<Object> store = List.of("--store", folder.resolve("store"), "--labels", labels);
        run("detect", machine.write(folder.resolve("monday.csv"), "AB"), store).succeeded();

        assertThat(run("detect", machine.write(folder.resolve("tuesday.csv"), "BCA"), store)
                        .succeeded())
                .contains("known");
        assertThat(Machine.visits(Machine.column(labels, "final"))).containsExactly("2", "3", "1");

        run(
                        "detect",
                        machine.write(folder.resolve("wednesday.csv"), "CAB"),
                        store,
                        "--detector",
                        "emc",
                        "--symbolizer",
                        "quantile")
                .succeeded();
        assertThat(Machine.visits(Machine.column(labels, "final"))).containsExactly("3", "1", "2");
    }

    @Test
    void aConfigurationGivesTheSameAsItsOptions() throws IOException {
        Path file = machine.write(folder.resolve("a.csv"), "AB");
        Path training = machine.write(folder.resolve("train.csv"), "BC");
        Path config = Files.writeString(folder.resolve("plant.yaml"), """
                pipelines:
                  detect:
                    source: {type: simulator}
                    symbolizer: {type: uniform, alphabet: 5}
                    detector: {type: emc, tau: 40}
                    train: train.csv
                """);
        List<Object> options = List.of(
                "--detector",
                "emc",
                "--symbolizer",
                "uniform",
                "--set",
                "symbolizer.alphabet=5",
                "--set",
                "detector.tau=40");

        assertThat(run("detect", file, "--config", config, "--format", "jsonl").succeeded())
                .isEqualTo(run("detect", file, options, "--train", training, "--format", "jsonl")
                        .succeeded())
                .isNotEqualTo(run("detect", file, options, "--format", "jsonl").succeeded());
    }

    @Test
    void aMinimumDurationMayBeATime() throws IOException {
        Random random = new Random(1);
        Path file = Files.writeString(
                folder.resolve("burst.csv"),
                IntStream.range(0, 3000)
                        .mapToObj(i -> (1_800_000_000L + 2L * i) + ","
                                + (random.nextGaussian() + (i >= 1000 && i < 1060 ? 8 : 0)) + "\n")
                        .collect(joining("", "time,x\n", "")));

        assertThat(run("detect", file).succeeded()).contains("2 modes (2 new) in 3 segments", "x above");
        assertThat(run("detect", file, "--set", "detector.minDuration=10min").succeeded())
                .contains("1 mode (1 new) in 1 segment");
        assertThat(run("detect", file, "--set", "detector.minDuration=10min", "--ignore", "time")
                        .err())
                .contains("needs times");
    }

    @Test
    void aGapIsCountedAndIsNoModeAndLaterChangesAreFound() throws IOException {
        List<String> rows = new ArrayList<>(machine.rows("AB").lines().toList());
        Collections.fill(rows.subList(10, 510), "NaN");
        Collections.fill(rows.subList(3000, 3500), "");
        Path file = Files.writeString(folder.resolve("gaps.csv"), "x\n" + String.join("\n", rows));
        assertThat(run("detect", file).succeeded()).contains("(1,000 without values), 2 modes (2 new) in 2 segments");
    }

    @Test
    void aNumberOfModesIsRefusedWhereItMakesNoSense() throws IOException {
        Path file = machine.write(folder.resolve("a.csv"), "AB");
        assertThat(run("detect", file, "--modes", 0).err()).contains("--modes must be at least 1, got 0");
        for (Object command : List.of(List.of("detect", file), List.of("evaluate", file), "demo")) {
            assertThat(run(command, "--modes", 2, "--detector", "emc").err())
                    .contains("emc", "cannot be asked for a number of modes");
        }
    }

    @Test
    void everyDetectorsModesAreDescribed() throws IOException {
        assertThat(run("detect", machine.write(folder.resolve("a.csv"), "ABA"), "--detector", "emc")
                        .succeeded())
                .containsPattern("likely next +description\\R +mode 1 .* x (about|varying by|swinging every) ");
    }

    @Test
    void manySegmentsDoNotBuryTheModes() throws IOException {
        Path file = levels(60, 400, row -> "1");

        String out = run("detect", file).succeeded();

        assertThat(out).contains("in 60 segments", "50 segments are left out; --format csv lists all");
        assertThat(out.lines()).hasSizeLessThan(30);
        assertThat(run("detect", file, "--format", "csv").succeeded().lines()).hasSize(61);
    }

    @Test
    void aStepIsFoundBesideAColumnThatStartsInTheLastRow() throws IOException {
        assertThat(run("detect", levels(2, 400, row -> row == 799 ? "5" : "")).succeeded())
                .contains("800 samples, 2 modes (2 new) in 2 segments");
    }

    @Test
    void outagesOfAChannelDrawOneWarningAndNoMode() throws IOException {
        Modewatch.Result result = run("detect", levels(1, 4000, row -> row / 800 % 2 == 1 ? "" : "5"));

        assertThat(result.succeeded()).contains("1 mode (1 new) in 1 segment");
        assertThat(result.err()).containsOnlyOnce("the channel 'y' went without values");
    }

    @Test
    void aShortRecordingSaysThatItIsWarmingUp() throws IOException {
        Path file = Files.writeString(folder.resolve("short.csv"), "x\n1\n2\n3\n");
        assertThat(run("detect", file, "--detector", "emc").err()).contains("still warming up", "997 more samples");
    }

    /** Writes visits to two levels of {@code x} in turn, beside the cells of {@code y}. */
    private Path levels(int visits, int length, IntFunction<String> y) throws IOException {
        Random random = new Random(1);
        return Files.writeString(
                folder.resolve("levels.csv"),
                IntStream.range(0, visits * length)
                        .mapToObj(row -> (random.nextGaussian() + row / length % 2 * 10) + "," + y.apply(row) + "\n")
                        .collect(joining("", "x,y\n", "")));
    }
}
