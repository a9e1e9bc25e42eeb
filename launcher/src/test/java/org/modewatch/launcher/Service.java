package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.regex.Pattern;

/** {@code modewatch run} as a process of its own, with its configuration, data and home in one folder. */
final class Service implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofSeconds(90);

    final Path folder;
    final Path home;
    final Path config;

    private Process process;
    private String javaOptions = "-XX:TieredStopAtLevel=1";

    /** Writes the configuration; {@link #start} runs it. */
    Service(Path folder, String yaml) throws IOException {
        this.folder = Files.createDirectories(folder);
        home = folder.resolve("home");
        config = Files.writeString(folder.resolve("plant.yaml"), yaml);
    }

    Service with(String javaOption) {
        javaOptions += " " + javaOption;
        return this;
    }

    /** Starts the process, and does not wait for it. */
    Service launch() throws IOException {
        process = Modewatch.process(javaOptions, "run", config, "--home", home)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("service.log").toFile()))
                .start();
        return this;
    }

    /** Starts the process, and waits until its shell is open. */
    Service start() throws IOException {
        long before = starts();
        launch();
        await().atMost(PATIENCE).until(() -> starts() > before || !process.isAlive());
        assertThat(process.isAlive()).as(log()).isTrue();
        return this;
    }

    /** Appends text to a file in the folder. */
    void feed(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    Modewatch.Result shell(String command) {
        return Modewatch.shell(home, command);
    }

    JsonNode status(String pipeline) {
        return Modewatch.json(shell("mw:status " + pipeline + " --json").succeeded());
    }

    /** Waits until a field of the pipeline's status has a value, and returns that status. */
    JsonNode awaitStatus(String pipeline, String field, Object value) {
        return await().atMost(PATIENCE)
                .until(
                        () -> status(pipeline),
                        status -> status.path(field).asText().equals(value.toString()));
    }

    String log() throws IOException {
        Path log = folder.resolve("service.log");
        return Files.exists(log) ? Files.readString(log) : "";
    }

    /** Returns the address of a started service whose configuration has {@code web: {port: 0}}; it ends in a slash. */
    URI url() throws IOException {
        return Pattern.compile("the dashboard is at (\\S+)")
                .matcher(log())
                .results()
                .map(found -> URI.create(found.group(1)))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    long pid() {
        return process.pid();
    }

    /** Sends SIGTERM, and returns the exit status. */
    int terminate() {
        process.destroy();
        return process.onExit().join().exitValue();
    }

    /** Sends SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        if (process != null) {
            kill();
        }
    }

    private long starts() throws IOException {
        return log().lines()
                .filter(line -> line.contains("modewatch is running"))
                .count();
    }
}
