package org.modewatch.source.kafka.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.TopicPartitionInfo;
import org.modewatch.api.Surroundings;
import org.modewatch.api.input.Mailbox;
import org.modewatch.kafka.Keys;
import org.modewatch.kafka.Lookout;

/** Reads all partitions of a topic. The offsets are secured in one write with the records, so each counts exactly once. */
final class TopicReader implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final String PART = "source kafka";

    private final Lookout lookout;
    private final Consumer<byte[], byte[]> consumer;
    private final Mailbox mailbox;
    private final Surroundings surroundings;
    private final Position position;
    private final LagGroup group;
    private int partitions;
    private boolean warnedOfOrder;

    TopicReader(Lookout lookout, Consumer<byte[], byte[]> consumer, Mailbox mailbox, Surroundings surroundings)
            throws IOException, InterruptedException {
        this.lookout = lookout;
        this.consumer = consumer;
        this.mailbox = mailbox;
        this.surroundings = surroundings;
        TopicDescription topic = lookout.look();
        Optional<Position> saved = Position.parse(identity(topic), mailbox.position());
        if (saved.isEmpty() && !mailbox.position().isEmpty()) {
            surroundings.warn("kafka: " + topic.name() + " is not the topic read before, so it is read from its start");
        }
        position = saved.orElseGet(() -> new Position(identity(topic)));
        group = new LagGroup(lookout.admin(), topic.name(), surroundings);
        follow(topic);
    }

    /** Reads until there is a fault or an interrupt. */
    void read() throws IOException, InterruptedException {
        while (!Thread.interrupted()) {
            try {
                take(consumer.poll(POLL));
            } catch (OffsetOutOfRangeException e) {
                follow(lookout.look()); // the topic may have been replaced
                e.offsetOutOfRangePartitions().forEach(this::recover);
            }
            if (lookout.isDue()) {
                follow(lookout.look());
                group.commit(position);
            }
        }
        throw new InterruptedException();
    }

    @Override
    public void close() {
        surroundings.stalled(PART, "");
    }

    private void take(ConsumerRecords<byte[], byte[]> records) throws IOException {
        for (ConsumerRecord<byte[], byte[]> record : records) {
            String origin = record.topic() + "-" + record.partition() + "@" + record.offset();
            if (record.key() == null && partitions > 1 && !warnedOfOrder) {
                warnedOfOrder = true;
                surroundings.warn("kafka: " + origin + " has no key, so a machine's samples may come out of order");
            }
            if (record.value() == null) {
                mailbox.reject(origin, new byte[0], "the record has no value");
            } else {
                mailbox.add(origin, Keys.of(record.key()), "", record.value());
            }
        }
        records.nextOffsets().forEach((partition, next) -> position.move(partition.partition(), next.offset()));
        mailbox.secure(position.toString());
    }

    /** Takes up new partitions, and reports those that cannot be read. */
    private void follow(TopicDescription topic) throws IOException {
        if (!position.isIn(identity(topic))) {
            throw new IOException(topic.name() + " was deleted and created anew");
        }
        if (topic.partitions().size() > partitions) {
            Set<TopicPartition> known = Set.copyOf(consumer.assignment());
            List<TopicPartition> all = topic.partitions().stream()
                    .map(partition -> new TopicPartition(topic.name(), partition.partition()))
                    .toList();
            consumer.assign(all);
            all.stream().filter(partition -> !known.contains(partition)).forEach(this::resume);
            partitions = all.size();
        }
        List<Integer> offline = topic.partitions().stream()
                .filter(partition -> partition.leader() == null)
                .map(TopicPartitionInfo::partition)
                .toList();
        surroundings.stalled(
                PART, offline.isEmpty() ? "" : "the partitions " + offline + " of " + topic.name() + " have no leader");
    }

    private void resume(TopicPartition partition) {
        Long next = position.offsets().get(partition.partition());
        if (next == null) {
            consumer.seekToBeginning(List.of(partition));
        } else {
            consumer.seek(partition, next);
        }
    }

    /** Goes on at the nearest offset that the broker still has. */
    private void recover(TopicPartition partition, long wanted) {
        long first = offset(consumer.beginningOffsets(List.of(partition)), partition);
        long next =
                wanted < first ? first : Math.min(wanted, offset(consumer.endOffsets(List.of(partition)), partition));
        surroundings.warn(
                wanted < first
                        ? "kafka: offsets " + wanted + " to " + (first - 1) + " of " + partition
                                + " were deleted before they were read; lengthen the topic's retention"
                        : "kafka: the brokers have lost the end of " + partition + "; going on at offset " + next);
        consumer.seek(partition, next);
        position.move(partition.partition(), next);
    }

    private static long offset(Map<TopicPartition, Long> offsets, TopicPartition partition) {
        return requireNonNull(offsets.get(partition));
    }

    private static String identity(TopicDescription topic) {
        return topic.name() + "/" + topic.topicId();
    }
}
