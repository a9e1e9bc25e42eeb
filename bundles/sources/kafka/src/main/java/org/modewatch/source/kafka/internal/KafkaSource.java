package org.modewatch.source.kafka.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.modewatch.api.Surroundings;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Mailbox;
import org.modewatch.api.input.Source;
import org.modewatch.kafka.ContextLoader;
import org.modewatch.kafka.Lookout;
import org.modewatch.kafka.Topic;

/** Holds the clients for one connection to a topic. Any fault ends the run, and the pipeline starts another. */
final class KafkaSource implements Source {
    private static final Map<String, Object> CONSUMER = Map.of(
            ConsumerConfig.ISOLATION_LEVEL_CONFIG,
            "read_committed",
            ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
            "none",
            ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG,
            false,
            ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
            5000,
            ConsumerConfig.FETCH_MAX_BYTES_CONFIG,
            8 << 20);

    private final Topic topic;
    private final Surroundings surroundings;

    KafkaSource(Topic topic, Surroundings surroundings) {
        this.topic = topic;
        this.surroundings = surroundings;
    }

    @Override
    public void run(Intake intake) throws IOException, InterruptedException {
        Mailbox mailbox = intake.mailbox();
        intake.stalled("connecting to " + topic);
        try (ContextLoader ignored = ContextLoader.enter();
                Lookout lookout = new Lookout(topic)) {
            Consumer<byte[], byte[]> consumer = new KafkaConsumer<>(
                    topic.properties(CONSUMER), new ByteArrayDeserializer(), new ByteArrayDeserializer());
            try (TopicReader reader = new TopicReader(lookout, consumer, mailbox, surroundings)) {
                intake.stalled("");
                reader.read();
            } finally {
                close(consumer);
            }
        } catch (KafkaException e) {
            throw topic.explain(e);
        }
    }

    /** Holds back an interrupt, on which the consumer would give up closing. */
    private static void close(Consumer<byte[], byte[]> consumer) {
        boolean interrupted = Thread.interrupted();
        try {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
