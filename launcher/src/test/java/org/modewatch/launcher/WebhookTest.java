package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebhookTest {
    @Test
    void chosenEventsWaitThroughAnOutageAndAKillWhileTheStatusSaysWhy(@TempDir Path folder) throws IOException {
        AtomicInteger answer = new AtomicInteger(503);
        List<String> arrived = new CopyOnWriteArrayList<>();
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            int status = answer.get();
            if (status == 204) {
                String id = Modewatch.json(new String(exchange.getRequestBody().readAllBytes(), UTF_8))
                        .get("id")
                        .asText();
                arrived.add(id + " " + exchange.getRequestHeaders().getFirst("Authorization"));
            }
            exchange.sendResponseHeaders(status, -1);
            exchange.close();
        });
        server.start();
        Files.writeString(
                folder.resolve("in.csv"), "x\n" + new Machine(1).rows("A") + "NaN\n" + new Machine(2).rows("B"));
        String yaml =
                """
                pipelines:
                  pump:
                    source: {type: file, path: in.csv, follow: true}
                    sinks: [{type: webhook, url: "http://127.0.0.1:%d/", token: "${file:%s}", events: [mode]}]
                """.formatted(server.getAddress().getPort(), Files.writeString(folder.resolve("token"), "hunter2\n"));
        try (Service service = new Service(folder, yaml).start()) {
            service.awaitStatus("pump", "samples", 2 * Machine.VISIT + 1);
            assertThat(service.awaitStatus("pump", "state", "failed").toString())
                    .contains("answered 503")
                    .doesNotContain("hunter2");
            service.kill();
            answer.set(204);
            service.start();
            await().atMost(Service.PATIENCE)
                    .untilAsserted(() -> assertThat(arrived.stream().distinct())
                            .containsExactly("pump/default/1 Bearer hunter2", "pump/default/3 Bearer hunter2"));
            service.awaitStatus("pump", "state", "running");
        } finally {
            server.stop(0);
        }
    }
}
