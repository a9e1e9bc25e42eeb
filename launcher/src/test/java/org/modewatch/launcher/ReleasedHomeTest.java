package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What any release has stored opens whole. Mend a failure with a migration, never with a new fixture. */
class ReleasedHomeTest {
    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        try (Stream<Path> zips = Files.list(ReleasedHome.FOLDER)) {
            return zips.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyPipelineGoesOnWhereItStopped(Path release) throws Exception {
        unpack(release);
        String eventsBefore = Files.readString(folder.resolve("events.jsonl"));
        try (Service service = new Service(folder, Files.readString(folder.resolve("plant.yaml"))).start()) {
            List<String> pipelines = ReleasedHome.pipelinesOfTheFile(service);
            assertThat(pipelines).contains("auto", "density", "emc", "hsdf", "smdl", "streamscope");
            for (String pipeline : pipelines) {
                JsonNode status = service.awaitStatus(pipeline, "modeName", ReleasedHome.MODE_NAME);
                assertThat(status.path("state").asText()).as("%s", status).isEqualTo("running");
                assertThat(status.path("samples").asInt()).as("%s", status).isEqualTo(2 * Machine.VISIT);
            }
            assertThat(service.status("hsdf").path("detector").asText())
                    .as("the override")
                    .isEqualTo("hsdf");

            service.feed("pump.csv", ReleasedHome.rows(new Machine(2)));
            for (String pipeline : pipelines) {
                JsonNode status = service.awaitStatus(pipeline, "samples", 4 * Machine.VISIT);
                // A plugin that cannot read its state is taught its modes again, and only a warning tells.
                assertThat(status.path("warnings")).as("%s", status).isEmpty();
                if (!pipeline.equals("smdl")) { // which recognises no mode
                    assertThat(status.path("modeName").asText())
                            .as("%s", status)
                            .isEqualTo(ReleasedHome.MODE_NAME);
                }
            }

            ReleasedHome.post(service, "pressure", 2);
            service.awaitStatus("posted", "samples", 2);

            service.shell("mw:import smdl " + folder.resolve("exported.modes") + " --replace")
                    .succeeded();
            assertThat(service.shell("mw:modes smdl").succeeded()).contains(ReleasedHome.MODE_NAME);
            assertThat(service.terminate()).isZero();
        }
        String events = Files.readString(folder.resolve("events.jsonl"));
        assertThat(events).startsWith(eventsBefore).isNotEqualTo(eventsBefore);
        assertThat(Modewatch.events(events))
                .extracting(event -> event.get("id"))
                .doesNotHaveDuplicates();
        assertThat(Machine.column(folder.resolve("labels.csv"), "index")).hasSize(4 * Machine.VISIT);
    }

    private void unpack(Path release) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(release))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
    }
}
