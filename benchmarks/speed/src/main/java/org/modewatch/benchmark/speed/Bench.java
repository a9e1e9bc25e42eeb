package org.modewatch.benchmark.speed;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/** Runs the distribution as a user would, in a scratch folder. */
record Bench(Path root, Path scratch) {
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    /** One run of the service, from the source {@code replay} to the sink {@code meter}. */
    record Trial(String detector, String source, long from, long to) {}

    /** Returns what the meter noted; nothing if the service ran out of memory. The shell's command comes in mid-run. */
    Optional<Properties> serve(Trial trial, int cores, String shellCommand) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(scratch, "service");
        Path home = folder.resolve("home");
        Files.copy(
                root.resolve("benchmarks/probe/target/probe.jar"),
                Files.createDirectories(home.resolve("plugins")).resolve("probe.jar"));
        Path config = Files.writeString(
                folder.resolve("plant.yaml"), """
                pipelines:
                  p:
                    source: {type: replay, %s}
                    detector: {type: %s}
                    sinks: [{type: meter, from: %d, to: %d}]
                    limits: {hangSeconds: 120}
                """.formatted(trial.source, trial.detector, trial.from, trial.to));
        ProcessBuilder run = on(cores, modewatch("run", config.toString(), "--home", home.toString()));
        run.environment().put("JAVA_OPTS", "-Xmx1g -XX:+ExitOnOutOfMemoryError");
        Process service = run.redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            if (!shellCommand.isEmpty() && appears(folder.resolve("meter.started"), service)) {
                seconds(cores, modewatch("shell", "--home", home.toString(), "-c", shellCommand));
            }
            if (!appears(folder.resolve("meter.properties"), service)) {
                String log = Files.readString(folder.resolve("log"));
                if (!log.contains("OutOfMemoryError")) {
                    throw new IOException("the service gave no figures:\n" + log);
                }
                return Optional.empty();
            }
            Properties figures = new Properties();
            figures.load(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("meter.properties"))));
            return Optional.of(figures);
        } finally {
            service.destroyForcibly().waitFor();
            delete(folder);
        }
    }

    /** Returns the wall time of a command that must succeed. */
    double seconds(int cores, List<String> command) throws IOException, InterruptedException {
        Path log = scratch.resolve("command.log");
        long started = System.nanoTime();
        if (on(cores, command)
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException(command + " failed:\n" + Files.readString(log));
        }
        return (double) (System.nanoTime() - started) / 1e9;
    }

    List<String> modewatch(String... arguments) {
        return Stream.concat(
                        Stream.of(root.resolve("launcher/target/modewatch/bin/modewatch")
                                .toString()),
                        Stream.of(arguments))
                .toList();
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static ProcessBuilder on(int cores, List<String> command) {
        return new ProcessBuilder(Stream.concat(Stream.of("taskset", "-c", "0-" + (cores - 1)), command.stream())
                .toList());
    }

    private static boolean appears(Path file, Process service) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!Files.exists(file) && service.isAlive() && deadline - System.nanoTime() > 0) {
            Thread.sleep(100);
        }
        return Files.exists(file);
    }
}
