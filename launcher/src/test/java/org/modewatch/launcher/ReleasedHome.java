package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes the present version's fixture for {@link ReleasedHomeTest}. It runs only when named; see CONTRIBUTING.md. */
class ReleasedHome {
    static final Path FOLDER = Path.of("src/test/released");
    static final String MODE_NAME = "worn bearing";

    /** Between them, these use every plugin that stores something in a home. */
    private static final String PLANT = """
            web: {port: 0}
            pipelines:
              auto:
                source: FILE
                metachange: {type: mci}
                sinks: [{type: jsonl, path: events.jsonl}, {type: csv, path: events.csv}, {type: labels, path: labels.csv}]
              density: {source: FILE, detector: {type: density}, metachange: {type: mcas, maxDelay: 1000}}
              streamscope: {source: FILE, detector: {type: streamscope}, metachange: {type: mcat}}
              smdl: {source: FILE, detector: {type: smdl}}
              hsdf: {source: FILE, detector: {type: emc}}
              emc: {source: FILE, detector: {type: emc}, store: {type: jdbc}}
              categorical: {source: FILE, detector: {type: hsdf}, symbolizer: {type: categorical}}
              microstate: {source: FILE, detector: {type: hsdf}, symbolizer: {type: microstate}}
              ordinal: {source: FILE, detector: {type: hsdf}, symbolizer: {type: ordinal}}
              quantile: {source: FILE, detector: {type: hsdf}, symbolizer: {type: quantile}}
              sax: {source: FILE, detector: {type: hsdf}, symbolizer: {type: sax}}
              uniform: {source: FILE, detector: {type: hsdf}, symbolizer: {type: uniform}}
              posted: {source: {type: http, columns: [flow, pressure]}}
            """.replace("FILE", "{type: file, path: pump.csv, follow: true}");

    @Test
    void write(@TempDir Path folder) throws Exception {
        try (Service service = new Service(folder, PLANT).start()) {
            service.shell("mw:swap hsdf detector hsdf").succeeded();
            service.feed("pump.csv", "x\n" + rows(new Machine(1)));
            for (String pipeline : pipelinesOfTheFile(service)) {
                int mode = service.awaitStatus(pipeline, "samples", 2 * Machine.VISIT)
                        .path("mode")
                        .asInt();
                service.shell("mw:name %s %d '%s'".formatted(pipeline, mode, MODE_NAME))
                        .succeeded();
            }
            service.shell("mw:export auto " + folder.resolve("exported.modes")).succeeded();
            // One whole sample, and half of the next, which only the journal holds.
            post(service, "flow", 1);
            post(service, "pressure", 1);
            post(service, "flow", 2);
            service.awaitStatus("posted", "samples", 1);
            assertThat(service.terminate()).isZero();
        }
        String version = Modewatch.run("--version").succeeded().strip().replace("modewatch ", "");
        pack(folder, Files.createDirectories(FOLDER).resolve(version + ".zip"));
    }

    /** Returns a visit to each of two states, in coarse values, which keep the fixture small. */
    static String rows(Machine machine) {
        return machine.rows("AB")
                .lines()
                .map(value -> String.format(Locale.ROOT, "%.1f\n", Math.round(2 * Double.parseDouble(value)) / 2.0))
                .collect(Collectors.joining());
    }

    static List<String> pipelinesOfTheFile(Service service) throws IOException {
        try (Stream<Path> folders = Files.list(service.home.resolve("pipelines"))) {
            return folders.map(folder -> folder.getFileName().toString())
                    .filter(name -> !name.equals("posted"))
                    .sorted()
                    .toList();
        }
    }

    static void post(Service service, String tag, int second) throws Exception {
        String reading = "{\"tag\": \"%s\", \"value\": 5, \"time\": \"2026-01-01T00:00:0%dZ\"}".formatted(tag, second);
        assertThat(new ApiClient(HttpClient.newHttpClient(), service.url())
                        .send("POST", "/api/v1/pipelines/posted/samples", reading)
                        .statusCode())
                .isEqualTo(204);
    }

    private static void pack(Path folder, Path zip) throws IOException {
        try (OutputStream file = Files.newOutputStream(zip, StandardOpenOption.CREATE_NEW);
                ZipOutputStream out = new ZipOutputStream(file);
                Stream<Path> files = Files.walk(folder)) {
            for (Path stored : files.filter(Files::isRegularFile).sorted().toList()) {
                String name = folder.relativize(stored).toString();
                if (!name.matches(".*(\\.log|lock|audit\\.jsonl)")) {
                    out.putNextEntry(new ZipEntry(name));
                    Files.copy(stored, out);
                }
            }
        }
    }
}
