package org.modewatch.launcher;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostedSamplesTest {
    private static final String YAML = """
            pipelines:
              pump:
                source: {type: http}
                sinks: [{type: jsonl, path: events.jsonl}, {type: prometheus}]
            web: {port: 0}
            """;
    private static final String SAMPLES = "api/v1/pipelines/pump/samples?key=a%22b";

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Test
    void whatWasAcknowledgedSurvivesAKillAndWhatIsSentAgainCountsOnce(@TempDir Path folder) throws Exception {
        List<String> values = new Machine(1).rows("AB").lines().toList();
        try (Service service = new Service(folder, YAML).start()) {
            post(service, values, 0, 4000);
            post(service, values, 4000, 7000);
            service.kill();
            service.start();
            post(service, values, 6500, values.size());

            assertThat(send(service, "{\"x\":").body()).contains("not valid JSON");
            assertThat(send(service, " ".repeat((4 << 20) + 1)).statusCode()).isEqualTo(413);
            assertThat(service.awaitStatus("pump", "samples", values.size())
                            .get("rejected")
                            .asInt())
                    .isEqualTo(2);
            assertThat(client.send(
                                    HttpRequest.newBuilder(service.url().resolve("metrics"))
                                            .build(),
                                    HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains(
                            "modewatch_up{pipeline=\"pump\"} 1",
                            "modewatch_rejected_total{pipeline=\"pump\"} 2",
                            "modewatch_mode{key=\"a\\\"b\",pipeline=\"pump\"} 2");
        }
        Path file = Files.writeString(folder.resolve("same.csv"), "x\n" + String.join("\n", values));
        assertThat(gist(Files.readString(folder.resolve("events.jsonl"))))
                .hasSize(2)
                .isEqualTo(
                        gist(Modewatch.run("detect", file, "--format", "jsonl").succeeded()));
    }

    private static List<String> gist(String events) {
        return Modewatch.events(events).stream()
                .map(event -> event.get("index") + " " + event.get("mode") + " " + event.get("start"))
                .toList();
    }

    private void post(Service service, List<String> values, int from, int to) {
        String body = IntStream.range(from, to)
                .mapToObj(i -> "{\"time\":" + (1_800_000_000 + i) + ",\"x\":" + values.get(i) + "}")
                .collect(joining(",", "[", "]"));
        await().atMost(Service.PATIENCE)
                .ignoreExceptions()
                .until(() -> send(service, body).statusCode() == 204);
    }

    private HttpResponse<String> send(Service service, String body) throws IOException, InterruptedException {
        return client.send(
                HttpRequest.newBuilder(service.url().resolve(SAMPLES))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
