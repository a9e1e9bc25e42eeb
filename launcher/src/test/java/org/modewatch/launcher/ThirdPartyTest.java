package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows docs/writing-a-plugin.md, outside the checkout. */
class ThirdPartyTest {
    @TempDir
    Path folder;

    @Test
    void aGeneratedDetectorBuildsPassesTheTestkitAndIsSwappedIn() throws IOException {
        Path project = folder.resolve("my-detector");
        run(Modewatch.process("", "new", "detector", "my-detector").directory(folder.toFile()));
        assertThat(run(maven(project)))
                .containsPattern("Tests run: [1-9]\\d+, Failures: 0, Errors: 0, Skipped: 0")
                .doesNotContain("[WARNING]");

        Machine machine = new Machine(1);
        try (Service service = new Service(folder.resolve("plant"), """
                pipelines:
                  pump:
                    source: {type: file, path: pump.csv, follow: true}
                    detector: {type: emc}
                """)) {
            service.feed("pump.csv", "x\n" + machine.rows("AB"));
            int b = service.start()
                    .awaitStatus("pump", "samples", 2 * Machine.VISIT)
                    .path("mode")
                    .asInt();
            service.shell("mw:name pump " + b + " cavitation").succeeded();

            Files.copy(project.resolve("target/my-detector.jar"), service.home.resolve("plugins/my-detector.jar"));
            await().atMost(Service.PATIENCE)
                    .until(() -> service.shell("mw:plugins my-detector").status() == 0);
            service.shell("mw:swap pump detector my-detector").succeeded();

            service.feed("pump.csv", machine.rows("A"));
            service.awaitStatus("pump", "samples", 3 * Machine.VISIT);
            assertThat(service.status("pump").path("mode").asInt()).isPositive().isNotEqualTo(b);
            service.feed("pump.csv", machine.rows("B"));
            service.awaitStatus("pump", "samples", 4 * Machine.VISIT);
            JsonNode status = service.status("pump");
            assertThat(status.path("detector").asText()).isEqualTo("my-detector");
            assertThat(status.path("mode").asInt()).isEqualTo(b);
            assertThat(status.path("modeName").asText()).isEqualTo("cavitation");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"switch", "detector", "block"})
    void aNameThatMeansSomethingInJavaCompiles(String name) throws IOException {
        assertThat(new ProbeBundle(folder, name).jar(1, 0)).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "detector, emc, already a detector emc",
        "detector, My Detector, cannot be a plugin's name",
        "detector, ../up, cannot be a plugin's name",
        "detector, 2nd, cannot be a plugin's name",
        "sink, mine, no template for 'sink'"
    })
    void aRefusalWritesNothing(String kind, String name, String reason) {
        Modewatch.Result result = Modewatch.run("new", kind, name, "--dir", folder.resolve("project"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(reason).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void whatIsThereIsNotOverwritten() throws IOException {
        Path pom = Files.writeString(folder.resolve("pom.xml"), "mine");

        assertThat(Modewatch.run("new", "detector", "mine", "--dir", folder).err())
                .contains("is not empty");
        assertThat(Modewatch.run("new", "detector", "mine", "--dir", pom).err()).contains("is a file");
        assertThat(pom).hasContent("mine");
    }

    private static ProcessBuilder maven(Path project) {
        String mvn = Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
        ProcessBuilder maven =
                new ProcessBuilder(mvn, "-B", "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"), "verify");
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        return maven.directory(project.toFile());
    }

    private static String run(ProcessBuilder command) throws IOException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }
}
