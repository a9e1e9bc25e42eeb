package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MqttTest {
    private static final String MINUS_12 = "50f4ffffff0f";
    private static final String PLANT = """
            pipelines:
              auto:
                source: {type: mqtt, url: "URL", topic: "plant/+/data"}
              old:
                source: {type: mqtt, url: "URL", topic: "tags/#", tagPerTopic: true, columns: [a, b], version: 3.1.1}
              spark:
                source: {type: sparkplug, url: "URL", rebirth: true}
              out:
                source: {type: file, path: in.csv, follow: true, key: machine}
                sinks:
                  - {type: jsonl, path: events.jsonl}
                  - {type: mqtt, url: "URL", topic: "all/{key}", modeTopic: "now/{key}", statusTopic: "up/{pipeline}"}
                  - {type: mqtt, url: "LATE", topic: "modes/{key}"}
              trusting:
                source: {type: mqtt, url: "ssl://localhost:TLS", topic: secret, ca: guarded/certificate.pem}
              misnamed:
                source: {type: mqtt, url: "ssl://127.0.0.1:TLS", topic: secret, ca: guarded/certificate.pem}
              untrusting:
                source: {type: mqtt, url: "ssl://localhost:TLS", topic: secret}
              stranger:
                source: {type: mqtt, url: "GUARDED", topic: secret, username: eve, password: hunter2}
            """;

    @TempDir
    Path folder;

    /** One service goes through all scenarios, because starting it takes most of the time. */
    @ParameterizedTest
    @EnumSource
    void aPlantThroughItsOutages(MqttBroker.Kind kind) throws Exception {
        try (MqttBroker broker = new MqttBroker(kind, folder.resolve("broker"));
                MqttBroker late = new MqttBroker(kind, folder.resolve("late"), MqttBroker.Trait.PERSISTENT);
                MqttBroker guarded = new MqttBroker(kind, folder.resolve("guarded"), MqttBroker.Trait.GUARDED).start();
                Service service = new Service(
                        folder,
                        PLANT.replace("URL", broker.url)
                                .replace("LATE", late.url)
                                .replace("GUARDED", guarded.url)
                                .replace("TLS", String.valueOf(guarded.tlsPort)))) {
            service.start();
            awaitReason(service, "auto", "cannot connect to " + broker.url);
            broker.start();
            refusalsGiveTheirReasons(service);
            badMessagesAreCounted(service, broker);
            sparkplugAsksForABirthAndThenReadsAliases(service, broker);
            eventsWaitForTheirBroker(service, late);
            aBrokerThatForgetsIsToldAgain(service, broker);
            threadsEndWithTheirBundles(service, broker);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRestartOfTheBrokerAndAKillChangeNoEvent(MqttBroker.Kind kind) throws Exception {
        List<String> values = new Machine(1).rows("ABA").lines().toList();
        try (MqttBroker broker = new MqttBroker(kind, folder.resolve("broker"), MqttBroker.Trait.PERSISTENT).start();
                Service service = new Service(folder, """
                        pipelines:
                          pump:
                            source: {type: mqtt, url: "%s", topic: data}
                            sinks: [{type: jsonl, path: events.jsonl}, {type: mqtt, url: "%1$s", statusTopic: up}]
                        """.formatted(broker.url)).start()) {
            service.awaitStatus("pump", "state", "running");
            try (MqttPeer peer = broker.peer()) {
                stream(peer, values, 0, 5000);
                spareMoquette(kind, service, 5000);
            }
            broker.stop();
            broker.start();
            try (MqttPeer peer = broker.peer();
                    MqttPeer listener = broker.peer()) {
                List<MqttPeer.Heard> status = listener.listen("up");
                stream(peer, values, 5000, 7000);
                service.awaitStatus("pump", "samples", 7000);
                awaitLast(status, "online");
                stream(peer, values, 7000, 11_000);
                spareMoquette(kind, service, 11_000);
                service.kill();
                awaitLast(status, "offline");
                stream(peer, values, 11_000, values.size());
                service.start().awaitStatus("pump", "samples", values.size());
            }
            assertThat(service.terminate()).isIn(0, 143);
        }
        Path file = Files.writeString(
                folder.resolve("pump.csv"),
                IntStream.range(0, values.size())
                        .mapToObj(i -> time(i) + "," + values.get(i))
                        .collect(Collectors.joining("\n", "time,x\n", "\n")));
        assertThat(gist(Files.readString(folder.resolve("events.jsonl"))))
                .hasSizeGreaterThanOrEqualTo(3)
                .isEqualTo(
                        gist(Modewatch.run("detect", file, "--format", "jsonl").succeeded()));
    }

    /** Moquette resends unacknowledged messages against the specification, so only Mosquitto is cut off with some in flight. */
    private static void spareMoquette(MqttBroker.Kind kind, Service service, int samples) {
        if (kind == MqttBroker.Kind.MOQUETTE) {
            service.awaitStatus("pump", "samples", samples);
        }
    }

    private static void refusalsGiveTheirReasons(Service service) throws IOException {
        awaitReason(service, "trusting", "cannot subscribe to 'secret'", "the broker refuses");
        awaitReason(service, "misnamed", "TLS failed", "127.0.0.1 found");
        awaitReason(service, "untrusting", "TLS failed", "certification path");
        awaitReason(service, "stranger", "cannot connect", "the broker refuses");
        assertThat(service.log()).doesNotContain("hunter2");
    }

    private void badMessagesAreCounted(Service service, MqttBroker broker) throws Exception {
        service.awaitStatus("auto", "state", "running");
        service.awaitStatus("old", "state", "running");
        try (MqttPeer peer = broker.peer()) {
            for (String text : List.of("{\"v\":1}", "{\"v\":", "", "{\"v\":2}")) {
                peer.publish("plant/p1/data", text);
            }
            for (int i = 0; i < 6; i++) {
                peer.publish("tags/line/p1/" + (i % 2 == 0 ? "a" : "b"), String.valueOf(i));
            }
        }
        JsonNode status = service.awaitStatus("auto", "samples", 2);
        assertThat(status.get("rejected").asInt()).isEqualTo(2);
        assertThat(status.get("state").asText()).isEqualTo("running");
        assertThat(folder.resolve("home/pipelines/auto/rejected.jsonl"))
                .content()
                .contains("plant/p1/data", "not valid JSON")
                .hasLineCount(2);
        service.awaitStatus("old", "samples", 3);
        service.shell("mw:modes old --key line/p1").succeeded();
    }

    private static void sparkplugAsksForABirthAndThenReadsAliases(Service service, MqttBroker broker) throws Exception {
        service.awaitStatus("spark", "state", "running");
        try (MqttPeer peer = broker.peer()) {
            List<MqttPeer.Heard> commands = peer.listen("spBv1.0/g/NCMD/n");
            peer.publish("spBv1.0/g/NDATA/n", payload(9, "1001" + MINUS_12));
            await().atMost(Service.PATIENCE).until(() -> !commands.isEmpty());
            assertThat(commands.get(0).text()).contains("Node Control/Rebirth");
            peer.publish("spBv1.0/g/NBIRTH/n", payload(0, "0a0174" + "1001" + "2003" + MINUS_12));
            peer.publish("spBv1.0/g/NDATA/n", payload(1, "1002" + MINUS_12));
            peer.publish("spBv1.0/g/NDATA/n", payload(2, "1001" + MINUS_12));
        }
        assertThat(service.awaitStatus("spark", "samples", 2).get("rejected").asInt())
                .isEqualTo(2);
    }

    private void eventsWaitForTheirBroker(Service service, MqttBroker late) throws Exception {
        late.start();
        MqttPeer.lasting(late.url, "modes/+", new ArrayList<>()).close();
        late.stop();
        service.feed("in.csv", "machine,x\n" + new Machine(2).rows("ABABAB").replaceAll("(?m)^(?=.)", "a/+#,"));
        service.awaitStatus("out", "samples", 6 * Machine.VISIT);
        awaitReason(service, "out", "cannot connect to " + late.url, "events waiting");
        List<String> events = Files.readAllLines(folder.resolve("events.jsonl"));
        assertThat(events)
                .filteredOn(event -> event.contains("\"type\":\"mode\""))
                .hasSizeGreaterThan(5);

        late.start();
        List<MqttPeer.Heard> heard = new CopyOnWriteArrayList<>();
        MqttPeer peer = MqttPeer.lasting(late.url, "modes/+", heard);
        try (peer) {
            await().atMost(Service.PATIENCE).until(() -> heard.size() >= events.size());
        }
        assertThat(heard).extracting(MqttPeer.Heard::text).isEqualTo(events);
        assertThat(heard).extracting(MqttPeer.Heard::topic).containsOnly("modes/a%2F%2B%23");
    }

    private static void aBrokerThatForgetsIsToldAgain(Service service, MqttBroker broker) throws Exception {
        broker.stop();
        awaitReason(service, "auto", broker.url);
        awaitReason(service, "out", broker.url);
        broker.start();
        service.awaitStatus("auto", "state", "running");
        service.awaitStatus("out", "state", "running");
        try (MqttPeer peer = broker.peer()) {
            peer.publish("plant/p1/data", "{\"v\":3}");
            service.awaitStatus("auto", "samples", 3);
            List<MqttPeer.Heard> current = peer.listen("now/+");
            await().atMost(Service.PATIENCE).until(() -> !current.isEmpty());
            assertThat(Modewatch.json(current.get(0).text()).get("mode").asInt())
                    .isEqualTo(2);
        }
    }

    private static void threadsEndWithTheirBundles(Service service, MqttBroker broker) throws Exception {
        assertThat(threads(service)).contains("\"modewatch mqtt");
        try (MqttPeer peer = broker.peer()) {
            List<MqttPeer.Heard> status = peer.listen("up/out");
            awaitLast(status, "online");
            for (String bundle : List.of("source.mqtt", "source.sparkplug", "sink.mqtt")) {
                service.shell("felix:stop org.modewatch." + bundle).succeeded();
            }
            awaitLast(status, "offline");
        }
        await().atMost(Service.PATIENCE)
                .untilAsserted(() -> assertThat(threads(service))
                        .doesNotContain("\"modewatch mqtt", "\"Rx", "com.hivemq", "io.netty"));
    }

    private static String threads(Service service) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        return new String(
                new ProcessBuilder(jcmd, String.valueOf(service.pid()), "Thread.print")
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                UTF_8);
    }

    private static void awaitReason(Service service, String pipeline, String... parts) {
        await().atMost(Service.PATIENCE)
                .untilAsserted(
                        () -> assertThat(service.status(pipeline).path("reason").asText())
                                .contains(parts));
    }

    private static void awaitLast(List<MqttPeer.Heard> heard, String text) {
        await().atMost(Service.PATIENCE)
                .until(() ->
                        !heard.isEmpty() && heard.get(heard.size() - 1).text().equals(text));
    }

    /** Encodes one metric, given in hexadecimal: 0a is its name, 10 its alias, 20 its type and 50 its integer. */
    private static byte[] payload(int sequence, String metric) {
        return HexFormat.of().parseHex("12%02x%s18%02x".formatted(metric.length() / 2, metric, sequence));
    }

    /** Publishes ten samples a message. */
    private static void stream(MqttPeer peer, List<String> values, int from, int to) throws Exception {
        for (int first = from; first < to; first += 10) {
            peer.publish(
                    "data",
                    IntStream.range(first, first + 10)
                            .mapToObj(i -> "{\"time\":" + time(i) + ",\"x\":" + values.get(i) + "}")
                            .collect(Collectors.joining(",", "[", "]")));
        }
    }

    private static long time(int sample) {
        return 1_800_000_000L + sample;
    }

    private static List<String> gist(String events) {
        return Modewatch.events(events).stream()
                .map(event -> ((ObjectNode) event)
                        .remove(List.of("id", "pipeline", "key"))
                        .toString())
                .toList();
    }
}
