package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell of one running service. Each test that changes something has a pipeline or a mode of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@SuppressWarnings("NullAway.Init")
class ShellTest {
    private Service service;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        // The folder's name makes the socket's path too long for an address.
        service = new Service(folder.resolve("plant-".repeat(20)), """
                pipelines:
                  pump: {source: {type: file, path: pump.csv, follow: true}, detector: {type: emc}}
                  twin: {source: {type: file, path: pump.csv, follow: true}, detector: {type: emc}}
                  line: {source: {type: file, path: line.csv, follow: true, key: unit}, detector: {type: emc}}
                """);
        service.feed("pump.csv", "x\n" + new Machine(1).rows("ABA"));
        service.feed("line.csv", "unit,x\n007,1\n007,2\n1e3,3\n");
        service.start();
        service.awaitStatus("pump", "samples", 3 * Machine.VISIT);
        service.awaitStatus("twin", "samples", 3 * Machine.VISIT);
        service.awaitStatus("line", "samples", 3);
    }

    @AfterAll
    void stop() {
        service.close();
    }

    @Test
    void namesStayAsTypedAndAreAudited() throws IOException {
        String out = script("""
                mw:name pump 2 007
                mw:modes pump | grep 007
                mw:name pump 2 "heavy load, $5 {a=b}"
                mw:modes pump | grep -i HEAVY
                """).succeeded();

        assertThat(out).containsPattern("2 +007 +\\d").containsPattern("2 +\\Qheavy load, $5 {a=b}\\E +\\d");
        assertThat(Modewatch.events(Files.readString(service.home.resolve("audit.jsonl"))))
                .extracting(entry -> entry.path("user").asText())
                .containsOnly(Files.getOwner(service.home).getName());
    }

    @Test
    void aKeyPicksAStream() {
        List<JsonNode> answers = Modewatch.events(script("""
                mw:status line --json
                mw:status --key 007 line --json
                mw:status line --json --key 1e3
                """).succeeded());

        assertThat(answers)
                .extracting(status -> status.path("streamSamples").asText())
                .containsExactly("", "2", "1");
    }

    @Test
    void swapsShowAsOverrides() {
        String out = script("""
                mw:swap twin detector emc order=2
                mw:status twin
                mw:plugins emc
                mw:shadow twin detector hsdf
                mw:compare twin
                mw:shadow twin off
                mw:rollback twin
                """).succeeded();

        assertThat(out)
                .containsPattern("detector +emc order=2 +\\(override\\)")
                .contains("In use in twin as detector: emc order=2")
                .containsPattern("candidate .* hsdf");
    }

    @Test
    void relativePathsAreTheClients(@TempDir Path desk) throws Exception {
        String commands =
                "mw:export pump modes.bin; mw:import twin modes.bin --replace; mw:backup copy; mw:pipelines > list.txt";
        Process client = Modewatch.process("-XX:TieredStopAtLevel=1", "shell", "--home", service.home, "-c", commands)
                .directory(desk.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(client.getInputStream().readAllBytes(), UTF_8);

        assertThat(client.waitFor()).as(output).isZero();
        assertThat(desk.resolve("modes.bin")).isNotEmptyFile();
        assertThat(desk.resolve("list.txt")).content().contains("twin");
        assertThat(desk.resolve("copy/pipelines/pump")).isNotEmptyDirectory();
        assertThat(desk.resolve("copy/audit.jsonl")).isNotEmptyFile();
        assertThat(service.shell("mw:backup " + desk).err()).contains("is not empty");
    }

    @Test
    void felixsCommandsAndHelpAreThere() {
        String out = script("""
                lb -s | grep detector.emc
                headers org.modewatch.engine | grep SymbolicName
                help
                help mw:swap
                help update
                """).succeeded();

        assertThat(out)
                .contains(
                        "org.modewatch.detector.emc",
                        "= org.modewatch.engine",
                        "mw:backup",
                        "mw:swap PIPELINE STAGE PLUGIN",
                        "update bundle");
    }

    @ParameterizedTest
    @CsvSource({
        "mw:stauts pump, did you mean 'mw:status'",
        "mw:modes pmup, did you mean 'pump'",
        "mw:modes pmup | grep x, did you mean 'pump'",
        "mw:swap pump detector emc ordre=2, did you mean 'order'",
        "mw:name pump 2 \"open, cannot make sense"
    })
    void aRefusalIsOneLineAndStatus2(String command, String hint) {
        Modewatch.Result result = service.shell(command);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(hint).hasLineCount(1);
    }

    @Test
    void aScriptGoesOnAfterAFailureAndExitEndsOnlyTheClient() {
        Modewatch.Result result = script("nonsense\necho before\nexit\necho after\n");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEqualTo("before\n");
        assertThat(service.status("pump").path("state").asText()).isEqualTo("running");
    }

    private Modewatch.Result script(String lines) {
        return Modewatch.run(
                Modewatch.DISTRIBUTION,
                new ByteArrayInputStream(lines.getBytes(UTF_8)),
                "shell",
                "--home",
                service.home);
    }
}
