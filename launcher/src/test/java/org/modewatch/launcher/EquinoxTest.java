package org.modewatch.launcher;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The distribution's bundles on Eclipse Equinox, in a JVM that has neither Felix's framework nor our launcher. */
class EquinoxTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"file", "jdbc"})
    void runsAPipelineFromConfigurationAdminAndResumesIt(String store) throws Exception {
        Machine machine = new Machine(1);
        Path input = machine.write(folder.resolve("pump.csv"), "AB");
        runUntil(2 * Machine.VISIT, store);
        Files.writeString(input, machine.rows("A"), StandardOpenOption.APPEND);
        runUntil(3 * Machine.VISIT, store);

        String onFelix = Modewatch.run("detect", input, "--detector", "emc", "--format", "jsonl")
                .succeeded();
        List<JsonNode> events = Modewatch.events(Files.readString(folder.resolve("events.jsonl")));
        assertThat(events).allMatch(event -> event.path("pipeline").asText().equals("pump"));
        assertThat(gist(events)).isNotEmpty().isEqualTo(gist(Modewatch.events(onFelix)));
        assertThat(Machine.visits(Machine.column(folder.resolve("labels.csv"), "live")))
                .containsExactly("1", "2", "1");
    }

    private void runUntil(int samples, String store) throws IOException, InterruptedException {
        Path log = folder.resolve("container.log");
        Process container = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath(),
                        ForeignContainer.class.getName(),
                        folder.resolve("storage").toString(),
                        bundles(store).toString(),
                        "home=" + folder,
                        "source.type=file",
                        "source.path=pump.csv",
                        "source.follow=true",
                        "detector.type=emc",
                        "store.type=" + store,
                        "sinks.0.type=jsonl",
                        "sinks.0.path=events.jsonl",
                        "sinks.1.type=labels",
                        "sinks.1.path=labels.csv")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            await().atMost(PATIENCE)
                    .failFast(() -> assertThat(container.isAlive())
                            .as(contentOf(log.toFile()))
                            .isTrue())
                    .untilAsserted(() ->
                            assertThat(labelled()).as(contentOf(log.toFile())).isEqualTo(samples));
            container.getOutputStream().close();
            assertThat(container.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("stopped")
                    .isTrue();
            assertThat(container.exitValue()).as(contentOf(log.toFile())).isZero();
            assertThat(log).content().contains("framework org.eclipse.osgi").doesNotContain("Exception");
        } finally {
            container.destroyForcibly().waitFor();
        }
    }

    private int labelled() throws IOException {
        Path labels = folder.resolve("labels.csv");
        return Files.exists(labels) ? Files.readAllLines(labels).size() - 1 : 0;
    }

    /** Gathers the core bundles and those of the store's feature, if it has one. */
    private Path bundles(String store) throws IOException {
        Path bundles = Files.createDirectories(folder.resolve("bundles"));
        for (String feature : store.equals("jdbc") ? List.of("core", "jdbc") : List.of("core")) {
            for (Path jar : files(Modewatch.DISTRIBUTION.resolve("bundles").resolve(feature))) {
                Files.copy(jar, bundles.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return bundles;
    }

    private static String classPath() throws IOException {
        Stream<Path> logging = files(Modewatch.DISTRIBUTION.resolve("lib")).stream()
                .filter(jar -> jar.getFileName().toString().matches("(slf4j|logback).*"));
        return Stream.concat(
                        Stream.of(Path.of("target/equinox/org.eclipse.osgi.jar"), Path.of("target/test-classes")),
                        logging)
                .map(Path::toString)
                .collect(joining(File.pathSeparator));
    }

    private static List<Path> files(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.toList();
        }
    }

    private static List<String> gist(List<JsonNode> events) {
        return events.stream()
                .map(event -> event.path("type") + " " + event.path("mode") + " at " + event.path("index"))
                .toList();
    }
}
