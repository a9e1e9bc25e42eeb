package org.modewatch.sink.webhook.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Sink;
import org.modewatch.testkit.TestSurroundings;

class WebhookTest {
    @Test
    void eventsArriveInOrderAfterFaultsAndARefusedOneIsKeptAside(@TempDir Path home) throws IOException {
        Iterator<Integer> answers = List.of(500, 429, 204, 422, 302, 200).iterator();
        List<String> requests = new CopyOnWriteArrayList<>();
        List<Long> nanos = new CopyOnWriteArrayList<>();
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            int status = answers.next();
            nanos.add(System.nanoTime());
            requests.add(exchange.getRequestHeaders().getFirst("Idempotency-Key") + " "
                    + exchange.getRequestHeaders().getFirst("Authorization"));
            exchange.getResponseHeaders().add("Retry-After", status == 429 ? "2" : "soon");
            exchange.sendResponseHeaders(status, -1);
            exchange.close();
        });
        server.start();
        Settings settings = Settings.of(
                Map.of("url", "http://127.0.0.1:" + server.getAddress().getPort() + "/hook", "token", "t"));
        try (Sink sink = new WebhookSinkFactory().create(settings, new TestSurroundings("p", home))) {
            for (int number = 1; number <= 3; number++) {
                sink.event(new Event("p", "a\r\nb", number, 0, null, new Event.Drift(1)));
            }
            sink.flush();
            await().atMost(Duration.ofSeconds(60)).until(() -> requests.size() == 6);
        } finally {
            server.stop(0);
        }
        assertThat(requests)
                .isEqualTo(Stream.of(1, 1, 1, 2, 3, 3)
                        .map(number -> "p%2Fa%0D%0Ab%2F" + number + " Bearer t")
                        .toList());
        assertThat(Duration.ofNanos(nanos.get(2) - nanos.get(1)))
                .as("the pause that was asked for")
                .isGreaterThanOrEqualTo(Duration.ofSeconds(2));
        try (Stream<Path> files = Files.walk(home)) {
            assertThat(files.filter(file -> file.endsWith("refused.jsonl")))
                    .singleElement()
                    .satisfies(file -> assertThat(file).content().contains("/2\""));
        }
    }

    @Test
    void retryAfterMayBeADate() {
        String date = DateTimeFormatter.RFC_1123_DATE_TIME.format(
                ZonedDateTime.now(ZoneOffset.UTC).plusHours(1));
        assertThat(Webhook.pause(date)).isBetween(Duration.ofMinutes(50), Duration.ofHours(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"file:///hunter2", "https://me:hunter2@127.0.0.1/", "http://127.0.0.1/ hunter2", "hunter2"})
    void aBadUrlIsRefusedWithoutBeingQuoted(String url, @TempDir Path home) {
        assertThatThrownBy(() -> new WebhookSinkFactory()
                        .create(Settings.of(Map.of("url", url)), new TestSurroundings("p", home)))
                .isInstanceOf(BadInputException.class)
                .hasMessageNotContaining("hunter2");
    }
}
