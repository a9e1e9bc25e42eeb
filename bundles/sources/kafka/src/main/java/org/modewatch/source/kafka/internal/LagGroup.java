package org.modewatch.source.kafka.internal;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.modewatch.api.Surroundings;

/** A consumer group that shows lag monitors how far the source has got. It is never read back, so it may fail. */
final class LagGroup {
    private final Admin admin;
    private final String topic;
    private final Surroundings surroundings;
    private final AtomicBoolean warned = new AtomicBoolean();

    LagGroup(Admin admin, String topic, Surroundings surroundings) {
        this.admin = admin;
        this.topic = topic;
        this.surroundings = surroundings;
    }

    /** Commits in the background. */
    void commit(Position position) {
        if (position.offsets().isEmpty()) {
            return;
        }
        String group = "modewatch.source." + surroundings.pipeline();
        Map<TopicPartition, OffsetAndMetadata> offsets = position.offsets().entrySet().stream()
                .collect(toMap(
                        offset -> new TopicPartition(topic, offset.getKey()),
                        offset -> new OffsetAndMetadata(offset.getValue())));
        var unused = admin.alterConsumerGroupOffsets(group, offsets).all().whenComplete((done, fault) -> {
            // An outage shows in the status already, and the next commit makes up for this one.
            if (fault != null && !isPassing(fault) && !warned.getAndSet(true)) {
                surroundings.warn("kafka: the group " + group + " does not show the lag: " + fault.getMessage());
            }
        });
    }

    private static boolean isPassing(Throwable fault) {
        return fault instanceof RetriableException || (fault.getCause() != null && isPassing(fault.getCause()));
    }
}
