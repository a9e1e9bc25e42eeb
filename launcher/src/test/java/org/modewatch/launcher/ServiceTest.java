package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The service and its configuration file. */
class ServiceTest {
    private static final String PLANT = """
            pipelines:
              pump:
                source: {type: file, path: pump.csv, follow: true}
                detector: {type: emc}
                sinks: [{type: jsonl, path: events.jsonl}]
              fan:
                source: {type: file, path: fan.csv, follow: true, key: unit}
                limits: {keys: 2}
            """;

    @TempDir
    Path folder;

    private final Machine machine = new Machine(1);

    @Test
    void theStatusNamesAChannelThatStaysMissingAndTheModesAreStillDescribed() throws IOException {
        try (Service service = new Service(folder, PLANT).start()) {
            service.feed(
                    "pump.csv",
                    "x,oil\n" + machine.rows("A").replace("\n", ",5\n")
                            + machine.rows("B").replace("\n", ",\n"));

            JsonNode status = service.awaitStatus("pump", "samples", 2 * Machine.VISIT);

            assertThat(status.path("warnings").toString()).containsOnlyOnce("the channel 'oil' went without values");
            assertThat(service.shell("mw:modes pump").succeeded()).containsPattern("description\\R +1 +mode 1 .* x ");
        }
    }

    @Test
    void anEditAppliesToWhatChangedAndAnInvalidOneIsIgnored() throws IOException {
        try (Service service = new Service(folder, PLANT).start()) {
            service.feed("pump.csv", "x\n" + machine.rows("AB"));
            service.awaitStatus("pump", "samples", 2 * Machine.VISIT);
            service.shell("mw:swap pump detector hsdf").succeeded();

            Files.writeString(service.config, PLANT.replace("emc}", "emc, ordr: 2}"));
            awaitLog(service, "plant.yaml, line 4: detector emc: unknown setting 'ordr'");
            String edited = PLANT.replace("events.jsonl", "later.jsonl");
            Files.writeString(service.config, edited);
            await().atMost(Service.PATIENCE)
                    .until(() -> service.status("pump").toString().contains("later.jsonl"));
            service.feed("pump.csv", machine.rows("A"));

            assertThat(service.awaitStatus("pump", "samples", 3 * Machine.VISIT)
                            .get("detector")
                            .asText())
                    .isEqualTo("hsdf");
            assertThat(Modewatch.events(Files.readString(folder.resolve("later.jsonl"))))
                    .filteredOn(event -> event.has("new"))
                    .isNotEmpty()
                    .noneMatch(event -> event.get("new").asBoolean())
                    .last()
                    .matches(event -> event.get("mode").asInt() == 1);

            Files.writeString(
                    service.config,
                    edited.substring(0, edited.indexOf("  fan:")).replace("emc}", "emc, tau: 30}"));
            assertThat(service.awaitStatus("pump", "detector", "emc").get("overrides"))
                    .isEmpty();
            await().atMost(Service.PATIENCE)
                    .until(() -> !service.shell("mw:pipelines").out().contains("fan"));
        }
    }

    @Test
    void deployingTwiceAndRestartingGivesEachEventOnceAndASecondProcessIsRefused()
            throws IOException, InterruptedException {
        try (Service service = new Service(folder, PLANT).start()) {
            service.feed("pump.csv", "x\n" + machine.rows("AB"));
            service.awaitStatus("pump", "samples", 2 * Machine.VISIT);
            String events = Files.readString(folder.resolve("events.jsonl"));
            Files.writeString(service.config, "# deployed again\n" + PLANT);
            awaitLog(service, "applied");

            Process second = Modewatch.process("", "run", service.config, "--home", service.home)
                    .start();
            assertThat(second.getErrorStream()).asString(UTF_8).contains("in use by another modewatch");
            assertThat(second.waitFor()).isEqualTo(2);

            assertThat(service.terminate()).isZero();
            service.start().awaitStatus("pump", "state", "running");
            assertThat(service.shell("mw:pipelines").succeeded()).containsOnlyOnce("pump");
            assertThat(service.terminate()).isZero();
            assertThat(folder.resolve("events.jsonl")).hasContent(events);
            assertThat(service.home.resolve("logs/modewatch.log"))
                    .content()
                    .contains("pump: stopped after 12000 samples");
        }
    }

    @Test
    void aServiceThatIsToldToStopLeavesNoTemporaryFiles() throws IOException {
        Path temp = Files.createDirectory(folder.resolve("temp"));
        try (Service service =
                new Service(folder, PLANT).with("-Djava.io.tmpdir=" + temp).start()) {
            assertThat(temp).isNotEmptyDirectory();

            assertThat(service.terminate()).isZero();
        }
        assertThat(temp).isEmptyDirectory();
    }

    @Test
    void malformedRowsAndKeysPastTheLimitAreCountedAndLeftOut() throws IOException {
        try (Service service = new Service(folder, PLANT).start()) {
            service.feed("fan.csv", "unit,x\na,1\nb,oops\nb,1,2\nb,2\nc,3\na,4\n");

            JsonNode status = service.awaitStatus("fan", "samples", 3);
            assertThat(status.get("rejected").asInt()).isEqualTo(3);
            assertThat(status.get("warnings").toString()).contains("fan.csv, line 3: 'oops'", "raise limits.keys");
            assertThat(service.shell("mw:modes fan").err()).contains("--key");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskStopsOnlyItsPipelineAndLosesNothing() throws IOException {
        Path events = Files.createSymbolicLink(folder.resolve("events.jsonl"), Path.of("/dev/full"));
        try (Service service = new Service(folder, PLANT).start()) {
            service.feed("pump.csv", "x\n" + machine.rows("ABA"));
            assertThat(service.awaitStatus("pump", "state", "failed")
                            .get("reason")
                            .asText())
                    .contains("sink jsonl", "No space left");
            service.feed("fan.csv", "unit,x\na,1\na,2\na,3\n");
            service.awaitStatus("fan", "samples", 3);

            Files.delete(events);
            service.awaitStatus("pump", "samples", 3 * Machine.VISIT);
            service.awaitStatus("pump", "state", "running");
            String undisturbed = Modewatch.run(
                            "detect", folder.resolve("pump.csv"), "--config", service.config, "--format", "jsonl")
                    .succeeded();
            assertThat(events).hasContent(undisturbed);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            follow: true}     | folow: true}                                 | line 3: source file: unknown setting 'folow'; did you mean 'follow'?
            keys: 2           | keys: 0                                      | line 8: limits.keys must be a whole number from 1
            events.jsonl      | pump.csv                                     | is in use by another sink or the source
            limits: {keys: 2} | "store: {type: jdbc, password: '${NOT_SET}'}" | NOT_SET, which is not set
            """)
    void checkNamesTheLineAndTheCause(String good, String bad, String message) throws IOException {
        Modewatch.Result result =
                Modewatch.run("check", Files.writeString(folder.resolve("plant.yaml"), PLANT.replace(good, bad)));
        assertThat(result.err()).hasLineCount(1).contains(message);
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void checkOpensNothingAndShowsNoSecret() throws IOException {
        String store =
                "store: {type: jdbc, url: 'jdbc:postgresql://127.0.0.1/modes?password=hunter2', password: hunter2}";
        Path config = Files.writeString(folder.resolve("plant.yaml"), PLANT.replace("limits: {keys: 2}", store));
        assertThat(Modewatch.run("check", config).succeeded())
                .contains("is valid", "127.0.0.1/modes")
                .doesNotContain("hunter2");
        assertThat(folder.toFile().list()).containsExactly("plant.yaml");
    }

    private static void awaitLog(Service service, String text) {
        await().atMost(Service.PATIENCE).until(() -> service.log().contains(text));
    }
}
