package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.modewatch.launcher.Modewatch.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No look-ahead, repeatable, bounded: for every detector of the distribution. */
class PromisesTest {
    @TempDir
    Path folder;

    static List<String> detectors() {
        return Modewatch.plugins("detector");
    }

    @ParameterizedTest
    @MethodSource("detectors")
    void liveLabelsDoNotDependOnWhatComesLater(String detector) throws IOException {
        List<String> lines = ("x\n" + new Machine(1).rows("ABA")).lines().toList();
        List<String> whole = liveLabels(detector, lines);
        assertThat(Set.copyOf(whole)).contains("1", "2");
        for (int length : new int[] {700, Machine.VISIT + 150}) {
            assertThat(liveLabels(detector, lines.subList(0, 1 + length))).isEqualTo(whole.subList(0, length));
        }
    }

    @ParameterizedTest
    @MethodSource("detectors")
    void inputThatTricklesInGivesTheSameEvents(String detector) throws IOException {
        Path file = new Machine(2).write(folder.resolve("a.csv"), "ABA");
        Random random = new Random(3);
        InputStream trickle = new ByteArrayInputStream(Files.readAllBytes(file)) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 1 + random.nextInt(200)));
            }
        };
        List<String> options = List.of("--detector", detector, "--format", "jsonl");

        assertThat(run(Modewatch.DISTRIBUTION, trickle, "detect", "-", options).succeeded())
                .contains("\"mode\":2")
                .isEqualTo(run("detect", file, options).succeeded());
    }

    /** As doubles alone, the longer input would take twice the heap. */
    @ParameterizedTest
    @ValueSource(ints = {50, 500})
    void tenTimesTheInputRunsInTheSameHeap(int rounds) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Process process = Modewatch.process(
                        "-Xmx24m", "detect", "-", "--detector", "emc", "--labels", folder.resolve("labels.csv"))
                .redirectErrorStream(true)
                .redirectOutput(out.toFile())
                .start();
        byte[] round = new Machine(4).rows("AB").getBytes(UTF_8);
        try (OutputStream in = process.getOutputStream()) {
            in.write("x\n".getBytes(UTF_8));
            for (int i = 0; i < rounds; i++) {
                in.write(round);
            }
        }
        assertThat(process.waitFor()).as(Files.readString(out)).isZero();
        assertThat(out).content().contains(String.format(Locale.ROOT, "%,d samples", rounds * 2 * Machine.VISIT));
    }

    private List<String> liveLabels(String detector, List<String> lines) throws IOException {
        Path labels = folder.resolve("labels.csv");
        run("detect", Files.write(folder.resolve("a.csv"), lines), "--detector", detector, "--labels", labels)
                .succeeded();
        return Machine.column(labels, "live");
    }
}
