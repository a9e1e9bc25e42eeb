package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Modes outlive algorithms. */
class SwapTest {
    private static final String PUMP = """
            pipelines:
              pump:
                source: {type: file, path: pump.csv, follow: true}
                detector: {type: emc}
                sinks:
                  - {type: jsonl, path: events.jsonl}
                  - {type: labels, path: labels.csv}
            """;

    @TempDir
    Path folder;

    private final Machine machine = new Machine(1);
    private Service service;
    private int visits;

    @BeforeEach
    void learnAndNameTwoModes() throws IOException {
        service = new Service(folder.resolve("first"), PUMP).start();
        service.feed("pump.csv", "x\n");
        assertThat(play("ABA")).containsExactly("1", "2", "1");
        shell("mw:name pump 2 cavitation");
    }

    @AfterEach
    void stop() {
        service.close();
    }

    @Test
    void aNamedModeKeepsItsIdThroughEveryDetectorAndARestart() throws IOException {
        for (String detector : List.of("hsdf", "density", "streamscope")) {
            shell("mw:swap pump detector " + detector);
            assertThat(play("AB")).as(detector).containsExactly("1", "2");
            assertThat(events("mode"))
                    .last()
                    .extracting(event -> event.get("name").asText())
                    .isEqualTo("cavitation");
        }
        assertThat(service.terminate()).isZero();

        assertThat(service.start()
                        .awaitStatus("pump", "state", "running")
                        .get("detector")
                        .asText())
                .isEqualTo("streamscope");
        assertThat(shell("mw:rollback pump")).contains("density");
        assertThat(play("AB")).containsExactly("1", "2");
        assertThat(Machine.column(service.folder.resolve("labels.csv"), "index"))
                .isEqualTo(IntStream.range(0, visits * Machine.VISIT)
                        .mapToObj(String::valueOf)
                        .toList());
        assertThat(service.home.resolve("audit.jsonl"))
                .content()
                .contains(System.getProperty("user.name"), "2 cavitation", "detector hsdf", "rollback");
    }

    @Test
    void everyOtherStageCanBeSwappedAndAFailedSwapChangesNothing() throws IOException {
        for (String swap : List.of(
                "symbolizer quantile alphabet=6",
                "metric pfsa",
                "store jdbc",
                "sinks.2 csv path=events.csv",
                "store memory")) {
            shell("mw:swap pump " + swap);
            assertThat(play("BA")).as(swap).containsExactly("2", "1");
        }
        assertThat(service.shell("mw:swap pump detector emc tau=1").err()).contains("tau must be");
        assertThat(service.shell("mw:swap pump sinks.0 jsonl path=pump.csv/x").err())
                .contains("pump.csv");
        assertThat(shell("mw:swap pump detector density"))
                .contains("quantile alphabet=6 is no longer used", "metric is now ise");
        assertThat(service.shell("mw:swap pump metric pfsa").err()).contains("hellinger, ise");

        assertThat(play("B")).containsExactly("2");
        assertThat(service.folder.resolve("events.csv")).content().contains("cavitation");
        assertThat(events("mode")).extracting(event -> event.get("id")).doesNotHaveDuplicates();
    }

    @Test
    void aShadowIsComparedInSilenceAndThenPromoted() throws IOException {
        shell("mw:shadow pump detector hsdf");
        play("BA");
        assertThat(shell("mw:compare pump")).contains("hsdf", "emc", "12,000").containsPattern("[89]\\d\\.\\d %");
        assertThat(events("swap")).isEmpty();

        shell("mw:promote pump");
        assertThat(service.status("pump").get("detector").asText()).isEqualTo("hsdf");
        assertThat(play("B")).containsExactly("2");
    }

    @Test
    void modesCanBeFrozenMergedAndForgotten() throws IOException {
        shell("mw:learn pump off");
        play("C");
        assertThat(service.status("pump").get("steady").asBoolean()).isFalse();
        assertThat(shell("mw:modes pump")).doesNotContain("mode 3");

        shell("mw:learn pump on");
        assertThat(play("C")).containsExactly("3");
        shell("mw:merge pump 3 2");
        assertThat(play("AC")).containsExactly("1", "2");
        shell("mw:forget pump 1");
        assertThat(play("A")).containsExactly("4");
    }

    @Test
    void exportedModesAreRecognisedOnATwinAndABackupIsAHome() throws IOException {
        Path modes = folder.resolve("pump.modes");
        shell("mw:export pump " + modes);
        shell("mw:swap pump store jdbc");
        Service restored = new Service(folder.resolve("restored"), PUMP);
        shell("mw:backup " + restored.home);
        Files.copy(service.folder.resolve("pump.csv"), restored.folder.resolve("pump.csv"));
        service.close();

        service = restored.start();
        assertThat(service.awaitStatus("pump", "state", "running")
                        .get("samples")
                        .asInt())
                .isEqualTo(3 * Machine.VISIT);
        assertThat(shell("mw:modes pump")).contains("cavitation");
        service.close();

        service = new Service(folder.resolve("twin"), PUMP.replace("emc", "hsdf")).start();
        visits = 0;
        shell("mw:import pump " + modes);
        service.feed("pump.csv", "x\n");
        assertThat(play("BA")).containsExactly("2", "1");
        assertThat(events("mode").get(0).get("name").asText()).isEqualTo("cavitation");
    }

    /** Feeds a visit to each state, and returns the live mode of each. */
    private List<String> play(String states) throws IOException {
        service.feed("pump.csv", machine.rows(states));
        visits += states.length();
        service.awaitStatus("pump", "samples", visits * Machine.VISIT);
        return Machine.visits(Machine.column(service.folder.resolve("labels.csv"), "live"))
                .subList(visits - states.length(), visits);
    }

    private String shell(String command) {
        return service.shell(command).succeeded();
    }

    private List<JsonNode> events(String type) throws IOException {
        return Modewatch.events(Files.readString(service.folder.resolve("events.jsonl"))).stream()
                .filter(event -> event.get("type").asText().equals(type))
                .toList();
    }
}
