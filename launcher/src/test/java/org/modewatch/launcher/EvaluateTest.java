package org.modewatch.launcher;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.modewatch.launcher.Modewatch.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateTest {
    @TempDir
    Path folder;

    @Test
    void simulatedSignalsRepeatWithTheirSeed() {
        String signal = run("simulate", "mackey-glass", "--seed", 3).succeeded();
        assertThat(signal)
                .startsWith("time,x,label\n")
                .isEqualTo(run("simulate", "mackey-glass", "--seed", 3).succeeded())
                .isNotEqualTo(run("simulate", "mackey-glass", "--seed", 4).succeeded());
    }

    @Test
    void theDemosCompressorHasThreeModesThatAreItsStates() throws IOException {
        Path file = Files.createDirectories(folder.resolve("demo")).resolve("compressor.csv");
        run("simulate", "compressor", "--out", file).succeeded();

        assertThat(run("demo").succeeded()).contains(", 3 modes (3 new)");
        assertThat(ari(run("evaluate", file, "--format", "csv"), "demo,auto,final,1,"))
                .isGreaterThanOrEqualTo(0.95);
    }

    @Test
    void emcOverTheStatesTellsCyclingFromRunningFlatOut() throws IOException {
        Path file = folder.resolve("compressor.csv");
        Path labels = folder.resolve("labels.csv");
        run("simulate", "compressor", "--out", file).succeeded();

        run("detect", file, "--ignore", "label", "--detector", "emc", "--symbolizer", "states", "--labels", labels)
                .succeeded();

        // The fifth and sixth hour of each day are flat out, and the ninth is cycling.
        List<String> modes = Machine.column(labels, "final");
        int hour = 360;
        String flatOut = modes.get(5 * hour);
        assertThat(List.of(modes.get(29 * hour), modes.get(53 * hour))).containsOnly(flatOut);
        assertThat(List.of(modes.get(8 * hour), modes.get(32 * hour), modes.get(56 * hour)))
                .doesNotContain(flatOut);
    }

    @Test
    void theNumberOfModesCanBeAskedFor() {
        assertThat(run("demo", "--modes", "2").succeeded())
                .contains(", 2 modes (2 new)", "The next split, with --modes 3, would divide");
    }

    @Test
    void scoresEachFolderAndDetectorAndNamesWhatItSkips() throws IOException {
        write("vibration/one.csv", "ABA", "ABA");
        write("vibration/two.csv", "BA", "BA");
        write("mislabelled/three.csv", "AAAA", "ABAB");
        Files.writeString(folder.resolve("notes.txt"), "Recorded on a Monday.\n");

        Modewatch.Result result = run("evaluate", folder, "--detector", "emc,hsdf", "--format", "csv");

        assertThat(result.err()).contains("skipped", "notes.txt");
        assertThat(ari(result, "vibration,emc,final,2,")).isGreaterThan(0.95);
        assertThat(ari(result, "vibration,hsdf,live,2,")).isBetween(0.3, 0.95);
        assertThat(ari(result, "mislabelled,emc,final,1,"))
                .as("a detector that saw the labels")
                .isLessThan(0.1);
    }

    @Test
    void tuningMendsABadSettingAndWritesAConfigurationForDetect() throws IOException {
        Path recording = write("data/one.csv", "ABAB", "ABAB");
        Path config = folder.resolve("tuned.yaml");
        List<String> sluggish = List.of("--detector", "emc", "--symbolizer", "quantile", "--set", "detector.tau=900");

        assertThat(run("tune", recording, sluggish, "--search", "detector.tau", "--trials", 12, "-o", config)
                        .err())
                .contains("held out");

        String row = "data,emc,live,1,";
        assertThat(ari(run("evaluate", recording, "--config", config, "--format", "csv"), row))
                .isGreaterThan(ari(run("evaluate", recording, sluggish, "--format", "csv"), row) + 0.1);
        Path unlabelled = new Machine(2).write(folder.resolve("new.csv"), "AB");
        for (Path file : List.of(recording, unlabelled)) {
            assertThat(run("detect", file, "--config", config).succeeded()).contains("mode 2");
        }
    }

    private Path write(String name, String states, String labels) throws IOException {
        List<String> values = new Machine(1).rows(states).lines().toList();
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(
                folder.resolve(name),
                IntStream.range(0, values.size())
                        .mapToObj(i -> values.get(i) + ",state " + labels.charAt(i / Machine.VISIT) + "\n")
                        .collect(joining("", "x,label\n", "")));
    }

    private static double ari(Modewatch.Result result, String rowStart) {
        String row = result.succeeded()
                .lines()
                .filter(line -> line.startsWith(rowStart))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(row.substring(rowStart.length()).split(",", 2)[0]);
    }
}
