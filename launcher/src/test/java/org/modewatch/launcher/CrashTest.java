package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a service is stopped, it ends up with the files of one that never was. {@code -Dkills=100} is the soak. */
class CrashTest {
    private static final int KILLS = Integer.getInteger("kills", 4);
    private static final long SEED = Long.getLong("seed", 1);
    private static final List<String> PIPELINES = List.of("one", "many");
    private static final List<String> KEYS = List.of("north", "south", "west");
    private static final String CONFIG = """
            pipelines:
              one:
                source: {type: file, path: one.csv, follow: true}
                sinks:
                  - {type: jsonl, path: out/one.jsonl}
                  - {type: labels, path: out/one.csv}
              many:
                source: {type: file, path: many.csv, follow: true, key: machine}
                sinks:
                  - {type: jsonl, path: out/many.jsonl}
                  - {type: csv, path: out/many-events.csv, rotateMegabytes: 0.001, keep: 10000}
                  - {type: labels, path: out/many.csv, rotateMegabytes: 0.1, keep: 10000}
            """;

    /** Pieces of input are this far apart, and a life lasts for up to so many: long enough for two checkpoints. */
    private static final int STEP_MILLIS = 20;

    private static final int MOST_STEPS = 110;

    @TempDir
    Path folder;

    @Test
    void killsAtRandomMomentsChangeNoFile() throws Exception {
        int[] lives = new Random(SEED).ints(KILLS, 1, MOST_STEPS).toArray();
        Input input = Input.of(Math.max(4, KILLS / 2));
        int steps = Arrays.stream(lives).sum();
        try (Service service = new Service(folder.resolve("killed"), CONFIG)) {
            int step = 0;
            for (int life : lives) {
                service.start();
                for (int i = 0; i < life; i++) {
                    input.feed(service, step, step + 1, steps);
                    step++;
                    Thread.sleep(STEP_MILLIS); // paces the input; nothing is awaited
                }
                service.kill();
            }
            finish(service.start());
            assertSameOutput(service, input);
        }
    }

    @Test
    void sigtermAndDamagedCheckpointsChangeNoFile() throws IOException {
        Input input = Input.of(4);
        try (Service service = new Service(folder.resolve("damaged"), CONFIG)) {
            input.feed(service, 0, 1, 4);
            finish(service.start());
            long rows =
                    Files.readAllLines(service.folder.resolve("out/one.csv")).size() - 1L;
            assertThat(rows).isEqualTo(rowsFed(service, "one"));

            service.start();
            for (int step = 1; step <= 2; step++) {
                input.feed(service, step, step + 1, 4);
                finish(service);
                fallBack(service, step == 1 ? 0.5 : 0);
            }
            input.feed(service, 3, 4, 4);
            finish(service);
            assertSameOutput(service, input);
        }
    }

    /** Cuts each pipeline's newest checkpoint to a share of its length, and starts the service. */
    private static void fallBack(Service service, double share) throws IOException {
        List<Path> damaged = new ArrayList<>();
        for (String pipeline : PIPELINES) {
            List<Path> checkpoints = files(service.home.resolve("pipelines").resolve(pipeline), ".mw");
            Path newest = checkpoints.get(checkpoints.size() - 1);
            try (RandomAccessFile file = new RandomAccessFile(newest.toFile(), "rw")) {
                file.setLength((long) (file.length() * share));
            }
            damaged.add(newest);
        }
        service.start();
        for (int i = 0; i < PIPELINES.size(); i++) {
            assertThat(service.awaitStatus(PIPELINES.get(i), "state", "running")
                            .path("warnings")
                            .toString())
                    .contains(damaged.get(i).getFileName().toString(), "falling back");
            assertThat(Path.of(damaged.get(i) + ".damaged")).exists();
        }
    }

    /** Waits until all whole rows are processed, and ends the service with SIGTERM. */
    private static void finish(Service service) throws IOException {
        for (String pipeline : PIPELINES) {
            service.awaitStatus(pipeline, "samples", rowsFed(service, pipeline));
        }
        assertThat(service.terminate()).as(service.log()).isZero();
    }

    private static long rowsFed(Service service, String pipeline) throws IOException {
        String text = Files.readString(service.folder.resolve(pipeline + ".csv"));
        return text.chars().filter(c -> c == '\n').count() - 1;
    }

    private void assertSameOutput(Service interrupted, Input input) throws IOException {
        try (Service calm = new Service(folder.resolve("calm"), CONFIG)) {
            input.feed(calm, 0, 1, 1);
            finish(calm.start());
            List<Path> expected = files(calm.folder.resolve("out"), "");
            List<Path> actual = files(interrupted.folder.resolve("out"), "");
            assertThat(calm.folder.resolve("out/one.jsonl")).content().contains("\"new\":false");
            assertThat(calm.folder.resolve("out/many.part-000002.csv")).exists();
            assertThat(actual)
                    .map(Path::getFileName)
                    .isEqualTo(expected.stream().map(Path::getFileName).toList());
            for (int i = 0; i < expected.size(); i++) {
                assertThat(Files.mismatch(actual.get(i), expected.get(i)))
                        .as("first difference in %s", actual.get(i).getFileName())
                        .isEqualTo(-1);
            }
        }
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    /** The text of both pipelines' files: one machine, and several whose rows are mixed at random. */
    private record Input(String one, String many) {
        static Input of(int visits) {
            Random random = new Random(SEED);
            String states = "ABAC".repeat(visits).substring(0, visits);
            List<Iterator<String>> rows = KEYS.stream()
                    .map(key -> new Machine(random.nextLong())
                            .rows(states)
                            .lines()
                            .map(row -> key + "," + row + "\n")
                            .iterator())
                    .collect(Collectors.toCollection(ArrayList::new));
            StringBuilder many = new StringBuilder("machine,x\n");
            while (!rows.isEmpty()) {
                many.append(rows.get(random.nextInt(rows.size())).next());
                rows.removeIf(machine -> !machine.hasNext());
            }
            return new Input("x\n" + new Machine(SEED).rows(states), many.toString());
        }

        /** Appends the pieces {@code from} up to {@code to} out of {@code pieces}. They end anywhere in a line. */
        void feed(Service service, long from, long to, long pieces) throws IOException {
            service.feed(
                    "one.csv", one.substring((int) (one.length() * from / pieces), (int) (one.length() * to / pieces)));
            service.feed("many.csv", many.substring((int) (many.length() * from / pieces), (int)
                    (many.length() * to / pieces)));
        }
    }
}
