package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures one instance of a cluster for docs/cluster.md. It runs only when it is named. */
class ClusterLoad {
    private static final int KEYS = 25;
    private static final int HALF = 6000;
    private static final String YAML = """
            cluster: {name: load}
            pipelines:
              DETECTOR:
                source: {type: kafka, servers: "SERVERS", topic: load-DETECTOR}
                detector: {type: DETECTOR}
            """;

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"auto", "emc"})
    void measure(String detector, @TempDir Path folder) throws IOException {
        KafkaBroker broker = KafkaBroker.shared();
        broker.createTopic("load-" + detector, 4);
        Service service =
                new Service(folder, YAML.replace("SERVERS", broker.servers()).replace("DETECTOR", detector));
        Process process = Modewatch.process("-XX:+UseSerialGC -Xmx2g", "run", service.config, "--home", service.home)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("service.log").toFile())
                .start();
        try {
            await().atMost(Service.PATIENCE).until(() -> service.log().contains("modewatch is running"));
            service.awaitStatus(detector, "state", "running");
            long empty = liveHeap(process);
            feed(broker, service, detector, 0);
            Duration warm = process.info().totalCpuDuration().orElseThrow();
            feed(broker, service, detector, HALF);
            Duration spent = process.info().totalCpuDuration().orElseThrow().minus(warm);
            long heap = liveHeap(process) - empty;
            Map<String, Long> stored = new HashMap<>();
            long written = 0;
            for (ConsumerRecord<String, String> record : broker.read("load." + detector + "-machines-changelog")) {
                long size = (long) record.serializedKeySize() + record.serializedValueSize();
                stored.put(record.key(), size);
                written += size;
            }
            assertThat(service.status(detector).path("faults").asLong()).isZero();
            System.out.println(
                    detector + ": " + 1000L * KEYS * HALF / spent.toMillis() + " messages per CPU second; per key "
                            + heap / KEYS + " bytes of heap and "
                            + stored.values().stream().mapToLong(size -> size).sum() / KEYS
                            + " stored; " + written / (2 * KEYS * HALF) + " bytes of changelog per message");
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    /** Sends three channels that go through three modes, and waits until they are processed. */
    private void feed(KafkaBroker broker, Service service, String detector, int from) {
        List<ProducerRecord<String, String>> messages = new ArrayList<>();
        for (int sample = from; sample < from + HALF; sample++) {
            int mode = sample / 2000 % 3;
            for (int key = 0; key < KEYS; key++) {
                String json =
                        "{\"time\":" + (1_767_225_600 + sample) + ",\"flow\":" + noisy(10 + 2 * mode) + ",\"current\":"
                                + noisy(5 - mode) + ",\"vibration\":" + noisy(Math.sin(sample / (1.0 + mode))) + "}";
                messages.add(new ProducerRecord<>("load-" + detector, "pump-" + key, json));
            }
        }
        broker.produce(messages);
        await().atMost(Duration.ofMinutes(10))
                .pollInterval(Duration.ofSeconds(2))
                .until(() -> service.status(detector).path("samples").asLong() == (long) KEYS * (from + HALF));
    }

    private double noisy(double level) {
        return Math.round((level + 0.2 * random.nextGaussian()) * 1000) / 1000.0;
    }

    private static long liveHeap(Process process) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, String.valueOf(process.pid()), "GC.class_histogram").start();
        String text = new String(histogram.getInputStream().readAllBytes(), UTF_8).strip();
        return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1));
    }
}
