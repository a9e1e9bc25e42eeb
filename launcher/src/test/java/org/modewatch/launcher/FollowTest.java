package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FollowTest {
    private static final String CONFIG = """
            pipelines:
              p:
                source: {type: file, path: in.csv, follow: true%s}
                sinks: [{type: labels, path: labels.csv}]
            """;

    @TempDir
    Path folder;

    @Test
    void growthAndRotationsGiveTheLabelsOfOneFile() throws IOException {
        Machine machine = new Machine(1);
        List<String> rows = "ABACBA"
                .chars()
                .mapToObj(state -> machine.rows(Character.toString(state)))
                .toList();
        Path file = folder.resolve("in.csv");
        try (Service service = new Service(folder, CONFIG.formatted("")).start()) {
            service.feed("in.csv", "x\n" + rows.get(0) + rows.get(1).substring(0, 3));
            awaitVisits(service, 1);
            service.feed("in.csv", rows.get(1).substring(3));

            Files.move(file, folder.resolve("in.csv.1"));
            service.feed("in.csv", "x\n" + rows.get(2));
            awaitVisits(service, 3);

            Files.copy(file, folder.resolve("in.csv.2"));
            Files.writeString(file, "x\n" + rows.get(3));
            awaitVisits(service, 4);

            assertThat(service.terminate()).isZero();
            service.feed("in.csv", rows.get(4));
            Files.move(file, folder.resolve("in.csv.3"));
            service.feed("in.csv", "x\n" + rows.get(5));
            awaitVisits(service.start(), 6);
            assertThat(service.status("p").path("warnings")).isEmpty();
            assertThat(service.terminate()).isZero();
        }
        Path whole = Files.writeString(folder.resolve("whole.csv"), "x\n" + String.join("", rows));
        Path expected = folder.resolve("expected.csv");
        Modewatch.run("detect", whole, "--labels", expected).succeeded();
        for (String column : List.of("index", "live", "steady")) {
            assertThat(Machine.column(folder.resolve("labels.csv"), column))
                    .isEqualTo(Machine.column(expected, column));
        }
    }

    /** One column is the key, so that the labels show which cell was taken for which column. */
    @Test
    void aRewrittenFileHasItsHeaderReadAgain() throws IOException {
        try (Service service = new Service(folder, CONFIG.formatted(", key: a"))) {
            service.feed("in.csv", "a,b\n1,2\n");
            service.start().awaitStatus("p", "samples", 1);
            Files.writeString(folder.resolve("in.csv"), "b,a\n4,3\n", StandardOpenOption.WRITE);
            service.awaitStatus("p", "samples", 2);
            assertThat(service.terminate()).isZero();
        }
        assertThat(Machine.column(folder.resolve("labels.csv"), "key")).containsExactly("1", "3");
    }

    private static void awaitVisits(Service service, int visits) {
        service.awaitStatus("p", "samples", visits * Machine.VISIT);
    }
}
