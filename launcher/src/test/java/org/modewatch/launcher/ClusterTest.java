package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Instances of the distribution that share a pipeline through a real broker. */
class ClusterTest {
    private static final int KEYS = 100;
    private static final int SAMPLES = 2400;
    private static final int VISIT = 600;
    private static final String YAML = """
            cluster: {name: test}
            pipelines:
              fleet:
                source: {type: kafka, servers: "SERVERS", topic: fleet-samples}
                detector: {type: auto}
                sinks:
                  - {type: kafka, servers: "SERVERS", topic: fleet-events}
                  - {type: kafka, servers: "SERVERS", topic: fleet-swaps, events: [swap]}
            """;

    @TempDir
    Path folder;

    @Test
    void aKilledInstanceChangesNoEventAndCommandsReachAll() throws IOException {
        KafkaBroker broker = KafkaBroker.shared();
        List.of("fleet-samples", "fleet-events", "fleet-swaps").forEach(topic -> broker.createTopic(topic, 4));
        String yaml = YAML.replace("SERVERS", broker.servers());
        try (Service survivor = new Service(folder.resolve("survivor"), yaml).start();
                Service victim = new Service(folder.resolve("victim"), yaml).start()) {
            Map<String, List<JsonNode>> expected = eventsOfOneProcess();
            broker.produce(messages(0, 1));
            await().atMost(Service.PATIENCE)
                    .until(() -> count(survivor, "keys") % KEYS > 0
                            && count(survivor, "keys") + count(victim, "keys") == KEYS);
            broker.produce(messages(1, SAMPLES / 2));
            awaitSamples(KEYS * SAMPLES / 2, survivor, victim);
            String moved = IntStream.range(0, KEYS)
                    .mapToObj(ClusterTest::key)
                    .filter(key -> victim.shell("mw:modes fleet --key " + key).status() == 0)
                    .findFirst()
                    .orElseThrow();
            commandsReach(victim, survivor, moved);

            long before = count(victim, "samples");
            broker.produce(messages(SAMPLES / 2, SAMPLES * 3 / 4));
            await().atMost(Service.PATIENCE).until(() -> count(victim, "samples") > before);
            victim.kill();
            broker.produce(messages(SAMPLES * 3 / 4, SAMPLES));
            awaitSamples(KEYS * SAMPLES, survivor);

            assertThat(expected)
                    .hasSize(KEYS)
                    .allSatisfy((key, events) -> assertThat(events).hasSizeGreaterThan(2));
            await().atMost(Service.PATIENCE)
                    .untilAsserted(() -> assertThat(byKey(broker.read("fleet-events").stream()
                                    .map(record -> Modewatch.json(record.value().replace("\"idle\"", "\"mode 1\"")))))
                            .isEqualTo(expected));
            assertThat(survivor.shell("mw:modes fleet --key " + moved).succeeded())
                    .contains("idle");
            badMessagesAreKept(broker, survivor);
            aSwapKeepsNames(broker, survivor, moved);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source: {type: kafka,     | source: {type: http,       | the source is kafka
            topic: fleet-samples      | topic: fleet-samples, key: id | the record's key names the machine
            detector: {type: auto}    | store: {type: memory}      | state is kept in Kafka
            - {type: kafka,           | - {type: console,          | every sink is kafka
            1", topic: fleet-events   | 2", topic: fleet-events    | the source's servers
            topic: fleet-events       | topic: fleet-samples       | the source's topic
            name: test                | name: a/b                  | the names of topics
            name: test                | thread: 2                  | threads
            """)
    void whatCannotRunInAClusterIsRefused(String right, String wrong, String reason) throws IOException {
        Path file = Files.writeString(
                folder.resolve("plant.yaml"),
                YAML.replace("SERVERS", "127.0.0.1:1").replace(right, wrong));

        Modewatch.Result result = Modewatch.run("check", file);

        assertThat(result.status()).isNotZero();
        assertThat(result.err()).contains("plant.yaml, line ", reason);
    }

    /** The swap is rolled back before any message comes, so it leaves the events as they are. */
    private static void commandsReach(Service owner, Service other, String key) {
        other.shell("mw:name fleet 1 idle --key " + key).succeeded();
        assertThat(owner.shell("mw:modes fleet --key " + key).succeeded()).contains("idle");
        assertThat(other.shell("mw:name fleet 99 idle --key " + key).err()).contains("99");
        assertThat(other.shell("mw:name fleet 1 idle --key nobody").err()).contains("no instance has the key");
        assertThat(other.shell("mw:shadow fleet detector emc").err()).contains("there is no shadow");
        other.shell("mw:learn fleet off").succeeded();
        owner.shell("mw:learn fleet on").succeeded();

        other.shell("mw:swap fleet detector emc").succeeded();
        owner.awaitStatus("fleet", "detector", "emc");
        owner.shell("mw:rollback fleet").succeeded();
        other.awaitStatus("fleet", "detector", "auto");
    }

    private static void badMessagesAreKept(KafkaBroker broker, Service service) {
        broker.produce(List.of(
                new ProducerRecord<>("fleet-samples", 0, "broken", "{\"x\": "),
                new ProducerRecord<>("fleet-samples", 0, null, "{\"x\": 1}")));
        service.awaitStatus("fleet", "rejected", 2);
        List<ConsumerRecord<String, String>> rejects = await().atMost(Service.PATIENCE)
                .until(() -> broker.read("test.fleet-rejects"), read -> read.size() == 2);
        assertThat(rejects).extracting(ConsumerRecord::value).containsExactly("{\"x\": ", "{\"x\": 1}");
        assertThat(new String(rejects.get(1).headers().lastHeader("reason").value(), UTF_8))
                .contains("no key");
    }

    private static void aSwapKeepsNames(KafkaBroker broker, Service service, String key) {
        service.shell("mw:swap fleet detector emc").succeeded();
        broker.produce("fleet-samples", key, List.of("{\"x\": 0}"));
        await().atMost(Service.PATIENCE)
                .untilAsserted(() -> assertThat(broker.read("fleet-swaps"))
                        .anySatisfy(record -> assertThat(record.value()).contains(key, "emc")));
        assertThat(service.shell("mw:modes fleet --key " + key).succeeded()).contains("idle");
    }

    private Map<String, List<JsonNode>> eventsOfOneProcess() throws IOException {
        StringBuilder table = new StringBuilder("machine,x\n");
        messages(0, SAMPLES)
                .forEach(message -> table.append(
                        message.key() + "," + Modewatch.json(message.value()).path("x") + "\n"));
        Path file = Files.writeString(folder.resolve("fleet.csv"), table);
        // The service, because detect would also decide what is still open at the end.
        String yaml = """
                pipelines:
                  fleet:
                    source: {type: file, path: ../%s, key: machine, follow: true}
                    sinks: [{type: jsonl, path: events.jsonl}]
                """.formatted(file.getFileName());
        try (Service single = new Service(folder.resolve("single"), yaml).start()) {
            awaitSamples(KEYS * SAMPLES, single);
            assertThat(single.terminate()).isZero();
            return byKey(Modewatch.events(Files.readString(single.folder.resolve("events.jsonl"))).stream());
        }
    }

    private static Map<String, List<JsonNode>> byKey(Stream<JsonNode> events) {
        return events.collect(Collectors.groupingBy(event -> event.path("key").asText()));
    }

    /** Each machine alternates between two vibrations, with noise of its own. */
    private static List<ProducerRecord<String, String>> messages(int from, int to) {
        Random random = new Random(8);
        List<ProducerRecord<String, String>> messages = new ArrayList<>();
        for (int sample = 0; sample < to; sample++) {
            double signal = sample / VISIT % 2 == 0 ? Math.sin(sample / 2.0) : 5 + 3 * Math.sin(sample * 1.2);
            for (int machine = 0; machine < KEYS; machine++) {
                double value = Math.round((signal + 0.2 * random.nextGaussian()) * 100) / 100.0;
                if (sample >= from) {
                    messages.add(new ProducerRecord<>("fleet-samples", key(machine), "{\"x\": " + value + "}"));
                }
            }
        }
        return messages;
    }

    private static String key(int machine) {
        return "pump-" + machine;
    }

    private static void awaitSamples(long samples, Service... services) {
        await().atMost(Service.PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .until(
                        () -> Stream.of(services)
                                .mapToLong(service -> count(service, "samples"))
                                .sum(),
                        sum -> sum == samples);
    }

    private static long count(Service service, String field) {
        return service.status("fleet").path(field).asLong();
    }
}
