package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KafkaTest {
    private static final String YAML = """
            pipelines:
              pump:
                source: {type: kafka, servers: "%1$s", topic: %2$s}
                sinks: [{type: kafka, servers: "%1$s", topic: %2$s-events}]
            """;

    private final KafkaBroker broker = KafkaBroker.shared();

    @TempDir
    Path folder;

    KafkaTest() throws IOException {}

    @Test
    void samplesWithoutTimesCountOnceAcrossAKill() throws Exception {
        List<String> values = new Machine(1).rows("ABA").lines().toList();
        broker.createTopic("killed", 2);
        broker.createTopic("killed-events", 2);
        send("killed", "gzip", values.subList(0, 4000));
        send("killed", "zstd", values.subList(4000, 8000));
        try (Service service = service("killed").start();
                Admin admin = broker.admin()) {
            await().atMost(Service.PATIENCE)
                    .until(() -> !broker.read("killed-events").isEmpty());
            send("killed", "lz4", values.subList(8000, 13_000));
            service.kill();
            send("killed", "snappy", values.subList(13_000, values.size()));
            service.start();

            await().atMost(Service.PATIENCE)
                    .ignoreExceptions()
                    .until(() -> committed(admin, "killed") == values.size());
            assertThat(service.awaitStatus("pump", "samples", values.size()).get("warnings"))
                    .isEmpty();
            assertThat(service.terminate()).as(service.log()).isIn(0, 143);
            assertThat(service.log()).doesNotContain("ERROR", "WARN");
        }
        Path file = Files.writeString(folder.resolve("same.csv"), "value\n" + String.join("\n", values));
        List<ConsumerRecord<String, String>> events = broker.read("killed-events");
        assertThat(events).extracting(ConsumerRecord::key).containsOnly("pump-7");
        assertThat(events.stream().map(ConsumerRecord::value).distinct().map(Modewatch::json))
                .map(KafkaTest::gist)
                .hasSizeGreaterThan(2)
                .isEqualTo(Modewatch.events(Modewatch.run("detect", file, "--format", "jsonl")
                                .succeeded())
                        .stream()
                        .map(KafkaTest::gist)
                        .toList());
    }

    @Test
    void followsATopicThroughItsLife() throws Exception {
        broker.createTopic("life-events", 1);
        try (Service service = service("life").start();
                Admin admin = broker.admin()) {
            await().atMost(Service.PATIENCE)
                    .until(() -> service.status("pump").get("reason").asText().contains("does not exist"));
            broker.createTopic("life", 1);
            broker.produce("life", "a", List.of("{\"v\":1}", "{\"v\":", "", "{\"v\":2}"));
            broker.produce(List.of(new ProducerRecord<>("life", "a", null)));
            service.awaitStatus("pump", "rejected", 3);
            service.awaitStatus("pump", "samples", 2);
            assertThat(service.home.resolve("pipelines/pump/rejected.jsonl"))
                    .content()
                    .contains("life-0@1", "not valid JSON", "has no value");

            abort(new ProducerRecord<>("life", "aborted", "1"));
            admin.createPartitions(Map.of("life", NewPartitions.increaseTo(2)))
                    .all()
                    .get();
            broker.produce(List.of(
                    new ProducerRecord<>("life", 0, "a", "{\"v\":3}"), new ProducerRecord<>("life", 1, "\0\1", "1")));
            assertThat(service.awaitStatus("pump", "samples", 4).get("keys").asInt())
                    .isEqualTo(2);

            service.kill();
            broker.produce(
                    List.of(new ProducerRecord<>("life", 1, "b", "1"), new ProducerRecord<>("life", 1, "b", "2")));
            admin.deleteRecords(Map.of(new TopicPartition("life", 1), RecordsToDelete.beforeOffset(2)))
                    .all()
                    .get();
            service.start().awaitStatus("pump", "samples", 5);
            assertThat(service.log()).contains("offsets 1 to 1 of life-1 were deleted");

            admin.deleteTopics(List.of("life")).all().get();
            broker.createTopic("life", 1);
            broker.produce("life", "b", List.of("3"));
            service.awaitStatus("pump", "samples", 6);
            assertThat(service.log()).contains("read from its start");
        }
    }

    @Test
    void settingsThatCannotWorkAreRefusedAtOnce() throws IOException {
        Map<String, String> faults = Map.of(
                "servers: localhost, topic: a", "host:port",
                "servers: 'localhost:70000', topic: a", "host:port",
                "servers: 'localhost:9092', topic: a/b", "topic must be one name",
                "servers: 'localhost:9092', topic: a, username: me", "give both or neither");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            Path file = Files.writeString(
                    folder.resolve("bad.yaml"), "pipelines: {p: {source: {type: kafka, " + fault.getKey() + "}}}");
            assertThat(Modewatch.run("check", file).err()).contains(fault.getValue());
        }
    }

    private Service service(String topic) throws IOException {
        return new Service(folder, YAML.formatted(broker.servers(), topic));
    }

    private void send(String topic, String codec, List<String> values) {
        broker.produce(
                values.stream()
                        .map(value -> new ProducerRecord<>(topic, "pump-7", value))
                        .toList(),
                codec);
    }

    private void abort(ProducerRecord<String, String> record) throws Exception {
        try (Producer<String, String> producer = broker.producer(Map.of("transactional.id", "aborting"))) {
            producer.initTransactions();
            producer.beginTransaction();
            producer.send(record).get();
            producer.abortTransaction();
        }
    }

    private static long committed(Admin admin, String topic) throws Exception {
        return admin
                .listConsumerGroupOffsets("modewatch.source.pump")
                .partitionsToOffsetAndMetadata()
                .get()
                .entrySet()
                .stream()
                .filter(offset -> offset.getKey().topic().equals(topic))
                .map(Map.Entry::getValue)
                .mapToLong(OffsetAndMetadata::offset)
                .sum();
    }

    private static String gist(JsonNode event) {
        return event.get("type") + " " + event.get("index") + " " + event.get("mode") + " " + event.get("start");
    }
}
