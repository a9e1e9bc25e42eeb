package org.modewatch.cluster.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.AutoOffsetReset;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.TimestampExtractor;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.ProcessorSupplier;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.input.Reading;
import org.modewatch.api.output.Event;
import org.modewatch.engine.config.EventFilter;
import org.modewatch.engine.input.message.MessageDecoder;
import org.modewatch.engine.pipeline.Faults;
import org.modewatch.engine.pipeline.Plan;
import org.modewatch.engine.stream.StreamProcessor;
import org.modewatch.kafka.Keys;
import org.modewatch.output.EventJson;

/** The machines of one partition. Kafka Streams calls it on one thread; the lock is for those who look in. */
final class Partition implements Processor<byte[], byte[], byte[], byte[]> {
    private static final String STORE = "machines";
    private static final String PROGRESS = "commands";
    private static final String REJECTS = "rejects";
    private static final String ANSWERS = "answers";
    private static final Duration TICK = Duration.ofMillis(200);

    private final Share share;
    private final MessageDecoder decoder;
    private final Map<String, Predicate<Event>> sinks = new LinkedHashMap<>();
    private final Map<String, Machine> machines = new HashMap<>();

    /** Stored machines are loaded a few at a time, since a transaction must not stay open for long. */
    private final Set<String> unloaded = new LinkedHashSet<>();

    private @Nullable ProcessorContext<byte[], byte[]> context;
    private long nextCommand;
    private boolean learning = true;

    private Partition(Share share, Plan plan) {
        this.share = share;
        decoder = plan.feed().options().decoder();
        plan.sinks().forEach(sink -> sinks.put(sink.config().path(), EventFilter.of(sink)));
    }

    static Topology topology(Setup setup, Share share) {
        String node = "detect";
        ByteArrayDeserializer in = new ByteArrayDeserializer();
        ByteArraySerializer out = new ByteArraySerializer();
        TimestampExtractor time =
                (record, latest) -> record.timestamp() < 0 ? System.currentTimeMillis() : record.timestamp();
        ProcessorSupplier<byte[], byte[], byte[], byte[]> partitions = () -> new Partition(share, setup.plan());
        Topology topology = new Topology()
                .addSource(AutoOffsetReset.earliest(), "source", time, in, in, setup.input())
                .addProcessor(node, partitions, "source")
                .addStateStore(
                        Stores.keyValueStoreBuilder(
                                Stores.inMemoryKeyValueStore(STORE), Serdes.String(), Serdes.ByteArray()),
                        node)
                .addSink(REJECTS, setup.rejects(), out, out, node)
                .addSink(ANSWERS, setup.answers(), out, out, node);
        setup.plan()
                .sinks()
                .forEach(sink -> topology.addSink(sink.config().path(), Setup.topicOf(sink), out, out, node));
        return topology;
    }

    @Override
    public synchronized void init(ProcessorContext<byte[], byte[]> given) {
        context = given;
        byte[] progress = store().get(PROGRESS);
        if (progress != null) {
            StateReader in = new StateReader(progress);
            in.version(1);
            nextCommand = in.readLong();
            learning = in.readBoolean();
        }
        unloaded.addAll(Ledger.keysIn(store()));
        given.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, now -> tick());
        share.add(this);
    }

    @Override
    public synchronized void process(Record<byte[], byte[]> record) {
        String key;
        List<Reading> readings;
        try {
            key = keyOf(record);
            readings = decode(key, record);
        } catch (BadInputException | IOException e) {
            reject(record, e);
            return;
        }
        Machine machine = machine(key);
        machine.follow(share.choice());
        publish(machine);
        try {
            machine.add(readings);
            publish(machine);
        } catch (BadInputException e) {
            unload(key);
            reject(record, e);
        }
    }

    /** Kafka Streams may call {@link #init} again, after which only the store counts. */
    @Override
    public synchronized void close() {
        share.remove(this);
        machines.clear();
        unloaded.clear();
        nextCommand = 0;
        learning = true;
    }

    synchronized <T> List<T> each(BiFunction<String, StreamProcessor, T> view) {
        return machines.keySet().stream()
                .flatMap(key -> look(key, stream -> view.apply(key, stream)).stream())
                .toList();
    }

    synchronized <T> Optional<T> look(String key, Function<StreamProcessor, T> view) {
        return Optional.ofNullable(machines.get(key)).flatMap(Machine::stream).map(view);
    }

    private synchronized void tick() {
        long deadline = System.nanoTime() + TICK.toNanos() / 2;
        while (!unloaded.isEmpty() && System.nanoTime() - deadline < 0) {
            machine(unloaded.iterator().next());
        }
        for (Map.Entry<Long, Command> command :
                share.commands().from(nextCommand).entrySet()) {
            if (!unloaded.isEmpty()) {
                break;
            }
            forward(ANSWERS, null, obey(command.getKey(), command.getValue()).toBytes(), new RecordHeaders());
            nextCommand = command.getKey() + 1;
            StateWriter out = new StateWriter();
            out.version(1);
            out.writeLong(nextCommand);
            out.writeBoolean(learning);
            store().put(PROGRESS, out.toBytes());
        }
        long samples = machines.values().stream()
                .flatMap(machine -> machine.stream().stream())
                .mapToLong(StreamProcessor::size)
                .sum();
        share.report(this, new Share.Count(machines.size(), unloaded.size(), samples));
    }

    private Answer obey(long offset, Command command) {
        Machine named = machines.get(command.key());
        String refusal = "";
        if (command.key().isEmpty()) {
            learning = command.action() == Command.Action.LEARN;
            for (Machine machine : machines.values()) {
                machine.obey(command);
                publish(machine);
            }
        } else if (named != null) {
            try {
                named.obey(command);
                publish(named);
            } catch (BadInputException e) {
                unload(command.key());
                refusal = Faults.describe(e);
            }
        }
        return new Answer(offset, context().taskId().partition(), named != null, refusal);
    }

    private static String keyOf(Record<byte[], byte[]> record) {
        if (record.key() == null || record.key().length == 0) {
            throw new BadInputException("the record has no key, which in a cluster must name the machine");
        }
        return Keys.of(record.key());
    }

    private List<Reading> decode(String key, Record<byte[], byte[]> record) throws IOException {
        if (record.value() == null) {
            throw new BadInputException("the record has no value");
        }
        List<Reading> readings = decoder.decode(key, "", record.value());
        if (!machines.containsKey(key) && !unloaded.contains(key)) {
            share.admit(this);
        }
        Instant sent = Instant.ofEpochMilli(record.timestamp());
        return readings.stream()
                .map(reading -> reading.time() == null && decoder.step() > 0
                        ? decoder.select(new Reading(key, sent, reading.values(), reading.partial()))
                        : reading)
                .toList();
    }

    private Machine machine(String key) {
        unloaded.remove(key);
        return machines.computeIfAbsent(
                key, absent -> new Machine(share, decoder, key, new Ledger(store(), key), learning));
    }

    /** Drops what a refused change has left half done. */
    private void unload(String key) {
        machines.remove(key);
        if (new Ledger(store(), key).exists()) {
            unloaded.add(key);
        }
    }

    private void publish(Machine machine) {
        for (Event event : machine.takeEvents()) {
            sinks.forEach((sink, wanted) -> {
                if (wanted.test(event)) {
                    forward(
                            sink,
                            event.key().getBytes(UTF_8),
                            EventJson.of(event).getBytes(UTF_8),
                            new RecordHeaders());
                }
            });
            share.audience().tell(observer -> observer.event(event));
        }
    }

    private void reject(Record<byte[], byte[]> record, Exception fault) {
        String origin = context()
                .recordMetadata()
                .map(place -> place.topic() + "-" + place.partition() + "@" + place.offset())
                .orElse("");
        String reason = Faults.describe(fault);
        Headers headers = new RecordHeaders()
                .add("origin", origin.getBytes(UTF_8))
                .add("reason", cut(reason.getBytes(UTF_8), 4096));
        forward(REJECTS, cut(record.key(), 4096), cut(record.value(), Ledger.LARGEST_PART), headers);
        share.condition().reject(origin + ": " + reason);
    }

    private void forward(String sink, byte @Nullable [] key, byte @Nullable [] value, Headers headers) {
        context().forward(new Record<>(key, value, context().currentSystemTimeMs(), headers), sink);
    }

    private KeyValueStore<String, byte[]> store() {
        return context().getStateStore(STORE);
    }

    private ProcessorContext<byte[], byte[]> context() {
        return requireNonNull(context);
    }

    private static byte @Nullable [] cut(byte @Nullable [] bytes, int most) {
        return bytes == null ? null : Arrays.copyOf(bytes, Math.min(bytes.length, most));
    }
}
