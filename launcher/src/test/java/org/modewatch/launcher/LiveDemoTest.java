package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveDemoTest {
    @Test
    void itServesAPlantUntilStoppedAndRemovesItsHome(@TempDir Path folder) throws IOException {
        Path temporary = Files.createDirectory(folder.resolve("t"));
        Path out = folder.resolve("out");
        Process demo = Modewatch.process(
                        "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + temporary, "demo", "--live", "--port", 0)
                .redirectErrorStream(true)
                .redirectOutput(out.toFile())
                .start();
        try {
            URI address = await().atMost(Service.PATIENCE)
                    .until(() -> addressIn(out), Optional::isPresent)
                    .orElseThrow();
            HttpClient client = HttpClient.newHttpClient();
            HttpRequest statuses =
                    HttpRequest.newBuilder(address.resolve("api/v1/pipelines")).build();
            await().atMost(Service.PATIENCE).untilAsserted(() -> {
                String answer = client.send(statuses, BodyHandlers.ofString()).body();
                assertThat(Modewatch.json(answer))
                        .hasSize(4)
                        .allMatch(status -> status.path("samples").asLong() > 0);
            });
            demo.destroy();
            assertThat(demo.onExit().join().exitValue())
                    .as(Files.readString(out))
                    .isZero();
        } finally {
            demo.destroyForcibly();
        }
        assertThat(temporary).isDirectoryNotContaining("glob:**/modewatch-demo*");
    }

    @Test
    void whatCannotWorkIsRefusedWithTheOptionThatSettlesIt() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            for (List<Object> options : List.<List<Object>>of(
                    List.of("--live", "--port", taken.getLocalPort()),
                    List.of("--live", "--port", 70_000),
                    List.of("--live", "--detector", "emc"),
                    List.of("--port", 0))) {
                Modewatch.Result result = Modewatch.run("demo", options);
                assertThat(result.status()).isEqualTo(2);
                assertThat(result.err()).contains("--port");
            }
        }
    }

    private static Optional<URI> addressIn(Path out) throws IOException {
        return Files.readAllLines(out).stream()
                .filter(line -> line.matches(" +http://.*/"))
                .map(line -> URI.create(line.strip()))
                .findFirst();
    }
}
