package org.modewatch.cluster.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.engine.pipeline.Overrides;
import org.modewatch.engine.service.UnavailableException;
import org.modewatch.kafka.ContextLoader;

/** The operators' commands. The topic has one partition, so all instances read them in one order. Thread-safe. */
final class CommandTopic {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration POLL = Duration.ofMillis(100);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Setup setup;
    private final TopicPartition topic;
    private final NavigableMap<Long, Command> commands = new ConcurrentSkipListMap<>();
    private volatile Overrides overrides = Overrides.NONE;
    private long next;

    CommandTopic(Setup setup) {
        this.setup = setup;
        topic = new TopicPartition(setup.commands(), 0);
    }

    /** Creates the pipeline's own topics, and checks that the user's are there. */
    void prepare() throws InterruptedException, ExecutionException {
        Properties properties = setup.connection();
        properties.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) TIMEOUT.toMillis());
        properties.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) TIMEOUT.toMillis());
        try (Admin admin = Admin.create(properties)) {
            Set<String> present = admin.listTopics().names().get();
            Stream.concat(
                            Stream.of(setup.input()),
                            setup.plan().sinks().stream().map(Setup::topicOf))
                    .filter(name -> !present.contains(name))
                    .findFirst()
                    .ifPresent(name -> {
                        throw new BadInputException("the topic " + name + " does not exist; create it");
                    });
            List<NewTopic> missing = Stream.of(
                            single(setup.commands())
                                    .configs(Map.of(
                                            TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_DELETE,
                                            TopicConfig.RETENTION_MS_CONFIG, "-1",
                                            TopicConfig.RETENTION_BYTES_CONFIG, "-1")),
                            single(setup.answers()),
                            single(setup.rejects()))
                    .filter(own -> !present.contains(own.name()))
                    .toList();
            for (KafkaFuture<Void> creation :
                    admin.createTopics(missing).values().values()) {
                try {
                    creation.get();
                } catch (ExecutionException e) {
                    if (!(e.getCause() instanceof TopicExistsException)) { // another instance may have been quicker
                        throw e;
                    }
                }
            }
        }
    }

    Consumer<byte[], byte[]> newReader() {
        Properties properties = setup.connection();
        properties.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        properties.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        properties.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        properties.put(ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) TIMEOUT.toMillis());
        return new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    /** Reads all that was sent so far. Throws if the brokers do not answer. */
    synchronized void catchUp(Consumer<byte[], byte[]> reader) {
        long end = endOf(topic, reader);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        if (next < end) {
            reader.assign(List.of(topic));
            reader.seek(topic, next);
        }
        while (next < end) {
            if (System.nanoTime() - deadline > 0) {
                throw new UnavailableException("the topic " + topic.topic() + " cannot be read to its end");
            }
            reader.poll(POLL).forEach(this::take);
            next = reader.position(topic);
        }
    }

    /** Returns the commands to machines from an offset on. */
    SortedMap<Long, Command> from(long offset) {
        return commands.tailMap(offset);
    }

    Overrides overrides() {
        return overrides;
    }

    /** Sends overrides, which are made of the latest ones. */
    void override(UnaryOperator<Overrides> change) {
        asClient(reader -> {
            catchUp(reader);
            send(new Command(
                    Command.Action.OVERRIDE,
                    "",
                    0,
                    0,
                    JSON.valueToTree(change.apply(overrides)).toString()));
            catchUp(reader);
            return true;
        });
    }

    /** Sends a command, runs {@code onSent}, and returns the answer of the machine's partition, or else the last. */
    Answer ask(Command command, Runnable onSent) {
        return asClient(reader -> {
            int partitions = reader.partitionsFor(setup.input()).size();
            TopicPartition answers = new TopicPartition(setup.answers(), 0);
            reader.assign(List.of(answers));
            reader.seek(answers, endOf(answers, reader));
            long offset = send(command);
            onSent.run();
            Set<Integer> heard = new HashSet<>();
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            while (System.nanoTime() - deadline < 0) {
                for (ConsumerRecord<byte[], byte[]> record : reader.poll(POLL)) {
                    Answer answer = Answer.of(record.value());
                    if (answer.command() == offset
                            && heard.add(answer.partition())
                            && (answer.held() || heard.size() == partitions)) {
                        return answer;
                    }
                }
            }
            throw new UnavailableException("the command is stored, but only " + heard.size() + " of " + partitions
                    + " partitions have answered; the others carry it out once they run");
        });
    }

    private void take(ConsumerRecord<byte[], byte[]> record) {
        Command command = Command.read(new StateReader(record.value()));
        if (command.action() != Command.Action.OVERRIDE) {
            commands.put(record.offset(), command);
            return;
        }
        try {
            overrides = JSON.readValue(command.text(), Overrides.class)
                    .over(setup.plan().config());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private long send(Command command) {
        StateWriter out = new StateWriter();
        command.write(out);
        Properties properties = setup.connection();
        properties.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, TIMEOUT.toMillis());
        properties.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) TIMEOUT.toMillis());
        properties.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, (int) PATIENCE.toMillis());
        try (Producer<byte[], byte[]> producer =
                new KafkaProducer<>(properties, new ByteArraySerializer(), new ByteArraySerializer())) {
            return producer.send(new ProducerRecord<>(topic.topic(), 0, null, out.toBytes()))
                    .get()
                    .offset();
        } catch (ExecutionException e) {
            throw new UnavailableException("Kafka has not confirmed the command: " + Condition.reasonOf(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("interrupted before Kafka confirmed the command");
        }
    }

    private <T> T asClient(Function<Consumer<byte[], byte[]>, T> work) {
        try (ContextLoader ignored = ContextLoader.enter();
                Consumer<byte[], byte[]> reader = newReader()) {
            return work.apply(reader);
        } catch (KafkaException e) {
            throw new UnavailableException(Condition.reasonOf(e));
        }
    }

    private static long endOf(TopicPartition partition, Consumer<byte[], byte[]> reader) {
        return requireNonNull(reader.endOffsets(List.of(partition)).get(partition));
    }

    private static NewTopic single(String name) {
        return new NewTopic(name, Optional.of(1), Optional.empty());
    }
}
