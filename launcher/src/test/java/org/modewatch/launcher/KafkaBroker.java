package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Future;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.Utils;

/** A real KRaft broker of one node on loopback, in a JVM of its own that ends with this one. It creates no topic unasked. */
final class KafkaBroker implements AutoCloseable {
    private static final String READY = "the test broker is ready";
    private static final String SETTINGS = """
            process.roles=broker,controller
            node.id=1
            controller.listener.names=CONTROLLER
            inter.broker.listener.name=PLAINTEXT
            listener.security.protocol.map=PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
            auto.create.topics.enable=false
            offsets.topic.replication.factor=1
            offsets.topic.num.partitions=1
            transaction.state.log.replication.factor=1
            transaction.state.log.min.isr=1
            transaction.state.log.num.partitions=1
            transaction.abort.timed.out.transaction.cleanup.interval.ms=1000
            group.initial.rebalance.delay.ms=0
            group.min.session.timeout.ms=1000
            broker.heartbeat.interval.ms=300
            controller.quorum.election.timeout.ms=200
            log.cleaner.dedupe.buffer.size=2097152
            log.index.size.max.bytes=65536
            num.network.threads=1
            num.io.threads=2
            background.threads=2
            """;

    private static KafkaBroker shared;

    private final int port = freePort();
    private final Path folder;
    private Process process;

    /** Prepares a broker whose address is known but that is down until {@link #start}. */
    KafkaBroker(Path folder) throws IOException {
        this(folder, "", Map.of());
    }

    /** Prepares one with other settings, and with one more listener unless that is empty. */
    KafkaBroker(Path folder, String listener, Map<String, String> settings) throws IOException {
        this.folder = Files.createDirectories(folder);
        String controller = "127.0.0.1:" + freePort();
        Properties properties = new Properties();
        SETTINGS.lines().map(line -> line.split("=", 2)).forEach(pair -> properties.setProperty(pair[0], pair[1]));
        properties.setProperty("log.dirs", folder.resolve("data").toString());
        properties.setProperty("controller.quorum.voters", "1@" + controller);
        properties.setProperty(
                "listeners",
                "PLAINTEXT://" + servers() + ",CONTROLLER://" + controller
                        + (listener.isEmpty() ? "" : "," + listener));
        settings.forEach(properties::setProperty);
        try (Writer out = Files.newBufferedWriter(folder.resolve("broker.properties"))) {
            properties.store(out, null);
        }
    }

    /** Returns the running broker that all tests share. Give topics names of your own, and do not stop it. */
    static synchronized KafkaBroker shared() throws IOException {
        if (shared == null) {
            Path folder = Modewatch.DISTRIBUTION.resolveSibling("kafka-broker");
            Utils.delete(folder.toFile());
            shared = new KafkaBroker(folder).start();
        }
        return shared;
    }

    static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String servers() {
        return "127.0.0.1:" + port;
    }

    /** Starts it, with the data that it had, and waits until it serves. */
    KafkaBroker start() throws IOException {
        Path log = folder.resolve("broker.log");
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx384m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Node.class.getName(),
                        folder.resolve("broker.properties").toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().atMost(Service.PATIENCE).until(() -> Files.readString(log).contains(READY) || !process.isAlive());
        assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
        return this;
    }

    /** Kills it. */
    void stop() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    @Override
    public void close() {
        stop();
    }

    Admin admin() {
        return Admin.create(client(Map.of()));
    }

    void createTopic(String topic, int partitions) {
        try (Admin admin = admin()) {
            admin.createTopics(List.of(new NewTopic(topic, partitions, (short) 1)))
                    .all()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        }
    }

    KafkaProducer<String, String> producer(Map<String, Object> settings) {
        return new KafkaProducer<>(client(settings), new StringSerializer(), new StringSerializer());
    }

    void produce(String topic, String key, List<String> values) {
        produce(values.stream()
                .map(value -> new ProducerRecord<>(topic, key, value))
                .toList());
    }

    void produce(List<ProducerRecord<String, String>> records) {
        produce(records, "none");
    }

    void produce(List<ProducerRecord<String, String>> records, String codec) {
        // One request at a time, or a partition that is only just ready may take the second batch before the first.
        try (KafkaProducer<String, String> producer =
                producer(Map.of("max.in.flight.requests.per.connection", 1, "compression.type", codec))) {
            List<Future<RecordMetadata>> receipts =
                    records.stream().map(producer::send).toList();
            producer.flush();
            assertThat(receipts).allSatisfy(Future::get);
        }
    }

    /** Returns all that is committed to a topic by now, in order within each partition. */
    List<ConsumerRecord<String, String>> read(String topic) {
        Map<String, Object> settings = client(Map.of("isolation.level", "read_committed", "fetch.max.wait.ms", 50));
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
            List<ConsumerRecord<String, String>> records = new ArrayList<>();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            consumer.endOffsets(partitions).forEach((partition, end) -> {
                while (consumer.position(partition) < end) {
                    consumer.poll(Duration.ofMillis(100)).forEach(records::add);
                }
            });
            return records;
        }
    }

    private Map<String, Object> client(Map<String, Object> settings) {
        Map<String, Object> all = new HashMap<>(settings);
        all.put("bootstrap.servers", servers());
        return all;
    }

    /** The broker's process. It halts when its standard input ends, so that it never outlives the tests. */
    static final class Node {
        private Node() {}

        public static void main(String[] arguments) throws IOException {
            try {
                StorageTool.execute(
                        new String[] {"format", "-g", "-t", "bW9kZXdhdGNoLXRlc3RzMQ", "-c", arguments[0]}, System.out);
                new KafkaRaftServer(KafkaConfig.fromProps(Utils.loadProps(arguments[0])), Time.SYSTEM).startup();
                System.out.println(READY);
                System.in.transferTo(OutputStream.nullOutputStream());
            } catch (RuntimeException e) {
                System.out.println(Utils.stackTrace(e));
            }
            Runtime.getRuntime().halt(0);
        }
    }
}
