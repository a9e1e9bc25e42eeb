package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpcUaTest {
    private static final Instant PAST = Instant.parse("2020-03-14T12:00:00Z");
    private static final String YAML = """
            pipelines:
              burst:
                source: {type: opcua, url: URL, security: none, delayMillis: 500, nodes: ["x=nsu=urn:plant;s=Burst"]}
                sinks: [{type: jsonl, path: burst.jsonl}]
              typo:
                source: {type: opcua, url: URL, security: none, nodes: ["flow=nsu=urn:plant;s=Flwo"]}
              secure:
                source: {type: opcua, url: URL, username: ann, password: open sesame, intervalMillis: 100, nodes: ["x=ns=2;s=Calm"]}
              guess:
                source: {type: opcua, url: URL, security: sign, username: ann, password: guess,
                         trust: home/pipelines/secure/opcua/trusted, nodes: ["x=ns=2;s=Calm"]}
            web: {port: 0}
            """;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private Service service;

    @Test
    void aPlantIsFollowedFromBeforeItStartsUntilAfterItRestarts(@TempDir Path folder) throws Exception {
        try (OpcUaPlant plant = new OpcUaPlant();
                Service running = new Service(folder, YAML.replace("URL", '"' + plant.url() + '"'))) {
            service = running.start();
            awaitReason("burst", "stale", "Bad_ConnectionRejected");
            plant.start("Burst", "Calm");
            awaitReason("typo", "s=Flwo of 'flow'", "Bad_NodeIdUnknown");
            burstsKeepTheirTimesAndBadQualityIsAGap(plant);
            eachSideHasToTrustTheOther(plant);

            plant.close();
            awaitReason("burst", "stale");
            awaitReason("secure", "stale");
            plant.start("Burst", "Calm");
            awaitSamples("burst");
            awaitSamples("secure");
            assertThat(service.log()).doesNotContain("open sesame");
            nothingOutlivesTheBundle(plant);
        }
    }

    private void burstsKeepTheirTimesAndBadQualityIsAGap(OpcUaPlant plant) throws Exception {
        awaitSamples("burst");
        plant.cutConnections(); // so the burst has to wait in the server's queue
        for (int second = 0; second < 60; second++) {
            plant.report("Burst", 21.1 - second % 2, StatusCode.GOOD, PAST.plusSeconds(second));
        }
        for (int second = 60; second < 360; second++) {
            plant.report("Burst", 0, StatusCode.BAD, PAST.plusSeconds(second));
        }
        plant.report("Burst", 20.2, StatusCode.GOOD, PAST.plusSeconds(360));

        Path file = service.folder.resolve("burst.jsonl");
        List<JsonNode> events = await().atMost(Service.PATIENCE)
                .ignoreExceptions()
                .until(() -> Modewatch.events(Files.readString(file)), all -> all.size() >= 2);
        assertThat(events).hasSize(2);
        assertThat(events.get(0).path("type").asText()).isEqualTo("mode");
        assertThat(Instant.parse(events.get(0).path("time").asText())).isBetween(PAST, PAST.plusSeconds(59));
        JsonNode gap = events.get(1);
        assertThat(gap.path("type").asText()).isEqualTo("gap");
        assertThat(gap.path("to").asInt() - gap.path("from").asInt() + 1).isEqualTo(300);
        assertThat(gap.path("from").asInt()).isGreaterThan(60);
        assertThat(gap.path("time").asText()).isEqualTo(PAST.plusSeconds(360).toString());
    }

    private void eachSideHasToTrustTheOther(OpcUaPlant plant) throws Exception {
        Matcher advice =
                Pattern.compile("move (\\S+) to ([^\\s;]+)").matcher(awaitReason("secure", "CN=plant", "not trusted"));
        assertThat(advice.find()).isTrue();
        assertThat(status("secure").path("samples").asInt()).isZero();
        Files.move(Path.of(advice.group(1)), Path.of(advice.group(2), "plant.der"));

        awaitReason("secure", "it has to trust", "client.der");
        for (String pipeline : List.of("secure", "guess")) {
            Path own = service.home.resolve("pipelines/" + pipeline + "/opcua/client.der");
            plant.clients.addTrustedCertificate(CertificateUtil.decodeCertificate(Files.readAllBytes(own)));
        }
        awaitSamples("secure");
        awaitReason("guess", "check username and password");
    }

    private void nothingOutlivesTheBundle(OpcUaPlant plant) throws Exception {
        assertThat(threads()).contains("modewatch opcua");
        service.shell("felix:uninstall org.modewatch.source.opcua").succeeded();
        await().atMost(Service.PATIENCE)
                .untilAsserted(() -> assertThat(threads()).doesNotContain("modewatch opcua", "milo", "netty"));
        assertThat(plant.subscriptions()).isZero();
        assertThat(service.log()).doesNotContain("NoClassDefFoundError");
    }

    private String threads() throws IOException {
        Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        Process dump = new ProcessBuilder(jcmd.toString(), Long.toString(service.pid()), "Thread.print").start();
        return new String(dump.getInputStream().readAllBytes(), UTF_8);
    }

    private String awaitReason(String pipeline, String... parts) {
        return await().atMost(Service.PATIENCE)
                .ignoreExceptions()
                .until(
                        () -> status(pipeline).path("reason").asText(),
                        reason -> Stream.of(parts).allMatch(reason::contains));
    }

    private void awaitSamples(String pipeline) throws Exception {
        long before = status(pipeline).path("samples").asLong();
        await().atMost(Service.PATIENCE)
                .until(
                        () -> status(pipeline),
                        now -> now.path("samples").asLong() > before
                                && now.path("reason").asText("").isEmpty());
    }

    private JsonNode status(String pipeline) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(service.url().resolve("api/v1/pipelines/" + pipeline))
                .build();
        return Modewatch.json(
                http.send(request, HttpResponse.BodyHandlers.ofString()).body());
    }
}
