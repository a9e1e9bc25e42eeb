package org.modewatch.sink.kafka.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import org.modewatch.delivery.Courier;
import org.modewatch.delivery.Letter;
import org.modewatch.kafka.ContextLoader;
import org.modewatch.kafka.Lookout;
import org.modewatch.kafka.Topic;

/** Writes each letter as a record under its stream's key, so that a machine's events stay in order. */
final class KafkaCourier implements Courier {
    private static final int LETTERS_AT_ONCE = 100;

    // One request at a time, so that none overtakes another that fails. The outbox outlasts these short time limits.
    private static final Map<String, Object> PRODUCER = Map.of(
            ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, true,
            ProducerConfig.ACKS_CONFIG, "all",
            ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION, 1,
            ProducerConfig.MAX_BLOCK_MS_CONFIG, 5000,
            ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 5000,
            ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 15_000);

    private final Topic topic;
    private @Nullable Lookout lookout;
    private @Nullable Producer<String, String> producer;

    KafkaCourier(Topic topic) {
        this.topic = topic;
    }

    @Override
    public void connect() throws IOException, InterruptedException {
        try {
            if (lookout == null) {
                lookout = new Lookout(topic);
            }
            if (lookout.isDue()) {
                lookout.look();
            }
            if (producer == null) {
                producer = ContextLoader.call(() -> new KafkaProducer<>(
                        topic.properties(PRODUCER), new StringSerializer(), new StringSerializer()));
            }
        } catch (KafkaException e) {
            throw topic.explain(e);
        }
    }

    @Override
    public int capacity() {
        return LETTERS_AT_ONCE;
    }

    @Override
    public void send(List<Letter> letters) throws IOException, InterruptedException {
        try {
            List<Future<RecordMetadata>> receipts = new ArrayList<>();
            for (Letter letter : letters) {
                Future<RecordMetadata> receipt =
                        requireNonNull(producer).send(new ProducerRecord<>(topic.name(), letter.key(), letter.json()));
                receipts.add(receipt);
                if (receipt.isDone()) {
                    receipt.get(); // after a fault, each further letter would wait out the time limit
                }
            }
            for (Future<RecordMetadata> receipt : receipts) {
                receipt.get();
            }
        } catch (ExecutionException | KafkaException e) {
            if (e.getCause() instanceof RecordTooLargeException) {
                throw new Refused("it is larger than " + topic + " allows");
            }
            throw topic.explain(e);
        }
    }

    @Override
    public void close() {
        Producer<String, String> last = producer;
        producer = null;
        try (Lookout ignored = lookout) {
            lookout = null;
            if (last != null) {
                last.close(Duration.ZERO);
            }
        }
    }
}
