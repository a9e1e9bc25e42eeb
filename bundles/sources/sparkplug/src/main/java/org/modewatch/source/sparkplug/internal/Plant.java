package org.modewatch.source.sparkplug.internal;

import static java.util.Objects.requireNonNullElse;

import com.google.protobuf.InvalidProtocolBufferException;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Metric;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Mailbox;
import org.modewatch.api.input.Reading;
import org.modewatch.mqtt.Message;
import org.modewatch.mqtt.Subscription;

/** Follows the edge nodes during one connection. Births are not kept beyond it: a missed one may have changed the aliases. */
final class Plant implements Subscription.Reader {
    private static final Pattern TOPIC = Pattern.compile(
            "spBv1\\.0/(?<group>[^/]+)/(?<level>[ND])(?<kind>BIRTH|DATA|DEATH|CMD)/(?<node>[^/]+)(?<device>/[^/]+)?");
    private static final int SEQUENCE_NUMBERS = 256;
    private static final int MOST_MACHINES = 100_000;
    private static final Duration BETWEEN_REQUESTS = Duration.ofSeconds(10);

    private final Mailbox mailbox;
    private final Consumer<String> warnings;
    private final @Nullable Consumer<Message> commands;
    private final Map<String, Node> nodes = new HashMap<>();
    private int machines;
    private long gaps;

    private static final class Node {
        final String commandTopic;

        /** The node itself and its devices, by key, while they live. */
        final Map<String, Machine> living = new LinkedHashMap<>();

        OptionalLong session = OptionalLong.empty();
        OptionalLong expected = OptionalLong.empty();
        OptionalLong askedAt = OptionalLong.empty();

        Node(String commandTopic) {
            this.commandTopic = commandTopic;
        }
    }

    /** Without {@code commands}, no rebirth is ever requested. */
    Plant(Mailbox mailbox, Consumer<String> warnings, @Nullable Consumer<Message> commands) {
        this.mailbox = mailbox;
        this.warnings = warnings;
        this.commands = commands;
    }

    @Override
    public void read(Message message) throws IOException {
        Matcher topic = TOPIC.matcher(message.topic());
        boolean known = topic.matches() && topic.group("level").equals("D") == (topic.group("device") != null);
        if (known ? topic.group("kind").equals("CMD") : message.topic().startsWith("spBv1.0/STATE/")) {
            return;
        }
        try {
            if (!known) {
                throw new BadInputException("this is no topic of Sparkplug B");
            }
            follow(message, topic, decode(message.payload()));
        } catch (BadInputException e) {
            mailbox.reject(message.topic(), message.payload(), String.valueOf(e.getMessage()));
        }
    }

    private void follow(Message message, Matcher topic, Payload payload) throws IOException {
        String id = topic.group("group") + "/" + topic.group("node");
        String key = id + requireNonNullElse(topic.group("device"), "");
        if (!nodes.containsKey(id)) {
            checkRoom(nodes.size());
        }
        Node node = nodes.computeIfAbsent(
                id, unseen -> new Node("spBv1.0/" + topic.group("group") + "/NCMD/" + topic.group("node")));
        switch (topic.group("level") + topic.group("kind")) {
            case "NBIRTH" -> {
                machines -= node.living.size();
                node.living.clear();
                node.session = session(payload);
                node.expected = OptionalLong.empty();
                count(node, id, payload);
                pass(message, node, bear(node, key, payload));
            }
            case "NDEATH" -> {
                // The will of an earlier connection can come after the birth of the next.
                if (node.session.isEmpty() || session(payload).isEmpty() || node.session.equals(session(payload))) {
                    for (String each : List.copyOf(node.living.keySet())) {
                        bury(message, node, each);
                    }
                    node.expected = OptionalLong.empty();
                }
            }
            case "DBIRTH" -> {
                count(node, id, payload);
                pass(message, node, bear(node, key, payload));
            }
            case "DDEATH" -> {
                count(node, id, payload);
                bury(message, node, key);
            }
            default -> {
                count(node, id, payload);
                pass(message, node, living(node, key).update(payload));
            }
        }
    }

    private Machine living(Node node, String key) {
        Machine machine = node.living.get(key);
        if (machine == null) {
            requestRebirth(node);
            throw new BadInputException("data came before a birth; "
                    + (commands == null
                            ? "restart the node, or set 'rebirth: true' to ask for one"
                            : "one was asked for"));
        }
        return machine;
    }

    private Machine.Outcome bear(Node node, String key, Payload birth) {
        if (!node.living.containsKey(key)) {
            checkRoom(machines);
            machines++;
        }
        Machine machine = new Machine(key, birth);
        node.living.put(key, machine);
        return machine.born(birth);
    }

    private void bury(Message message, Node node, String key) throws IOException {
        Machine machine = node.living.remove(key);
        if (machine != null) {
            machines--;
            pass(message, node, new Machine.Outcome(machine.die(), Set.of(), false));
        }
    }

    private void pass(Message message, Node node, Machine.Outcome outcome) throws IOException {
        for (Reading reading : outcome.readings()) {
            mailbox.add(message.topic(), reading);
        }
        if (!outcome.faults().isEmpty()) {
            mailbox.reject(
                    message.topic(),
                    message.payload(),
                    outcome.faults().stream().limit(5).collect(Collectors.joining("; ")));
        }
        if (outcome.outdated()) {
            requestRebirth(node);
        }
    }

    private void count(Node node, String id, Payload payload) {
        if (payload.hasSeq()) {
            if (node.expected.orElse(payload.getSeq()) != payload.getSeq()) {
                if (Long.bitCount(++gaps) == 1) {
                    warnings.accept(
                            "messages of " + id + " were lost or came out of order; gaps in sequences so far: " + gaps);
                }
                requestRebirth(node);
            }
            node.expected = OptionalLong.of((payload.getSeq() + 1) % SEQUENCE_NUMBERS);
        }
    }

    private void requestRebirth(Node node) {
        long now = System.nanoTime();
        if (commands != null
                && (node.askedAt.isEmpty() || now - node.askedAt.getAsLong() >= BETWEEN_REQUESTS.toNanos())) {
            node.askedAt = OptionalLong.of(now);
            Payload request = Payload.newBuilder()
                    .setTimestamp(System.currentTimeMillis())
                    .addMetrics(Metric.newBuilder()
                            .setName("Node Control/Rebirth")
                            .setDatatype(DataType.Boolean_VALUE)
                            .setBooleanValue(true))
                    .build();
            commands.accept(new Message(node.commandTopic, request.toByteArray(), false));
        }
    }

    private static OptionalLong session(Payload payload) {
        return payload.getMetricsList().stream()
                .filter(metric -> metric.getName().equals("bdSeq"))
                .mapToLong(metric -> metric.hasIntValue() ? metric.getIntValue() : metric.getLongValue())
                .findFirst();
    }

    private static void checkRoom(int used) {
        if (used >= MOST_MACHINES) {
            throw new BadInputException(
                    "there are more than " + MOST_MACHINES + " nodes and devices; narrow the topic");
        }
    }

    private static Payload decode(byte[] bytes) {
        if (bytes.length == 0 || bytes.length > Mailbox.LARGEST_MESSAGE) {
            throw new BadInputException(
                    "the message is empty, or larger than " + (Mailbox.LARGEST_MESSAGE >> 20) + " MiB");
        }
        try {
            Payload payload = Payload.parseFrom(bytes);
            if (payload.getUuid().equals("SPBV1.0_COMPRESSED")) {
                throw new BadInputException("the payload is compressed; switch that off at the edge node");
            }
            return payload;
        } catch (InvalidProtocolBufferException e) {
            throw new BadInputException("the message is no payload of Sparkplug B");
        }
    }
}
