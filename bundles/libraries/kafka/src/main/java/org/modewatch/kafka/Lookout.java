package org.modewatch.kafka;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.TopicPartition;

/** Asks a cluster about a topic again and again, because consumers and producers wait out every outage in silence. */
public final class Lookout implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 5000;
    private static final long INTERVAL_NANOS = Duration.ofSeconds(2).toNanos();

    private final Topic topic;
    private final Admin admin;
    private long due = System.nanoTime();

    public Lookout(Topic topic) {
        this.topic = topic;
        admin = ContextLoader.call(() -> Admin.create(topic.properties(Map.of(
                AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS,
                AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS))));
    }

    /** Returns whether it is time to {@link #look}. */
    public boolean isDue() {
        return System.nanoTime() - due >= 0;
    }

    /**
     * Describes the topic as it is now.
     *
     * @throws IOException if it does not exist, or the cluster or the leader of a partition does not answer
     */
    public TopicDescription look() throws IOException, InterruptedException {
        try {
            TopicDescription found = requireNonNull(admin.describeTopics(List.of(topic.name()))
                    .allTopicNames()
                    .get()
                    .get(topic.name()));
            // Any broker can describe a topic, but only the leaders can give offsets.
            admin.listOffsets(found.partitions().stream()
                            .filter(partition -> partition.leader() != null)
                            .collect(toMap(
                                    partition -> new TopicPartition(topic.name(), partition.partition()),
                                    partition -> OffsetSpec.latest())))
                    .all()
                    .get();
            due = System.nanoTime() + INTERVAL_NANOS;
            return found;
        } catch (ExecutionException e) {
            throw topic.explain(e);
        }
    }

    /** Returns the client in use, for other requests. */
    public Admin admin() {
        return admin;
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }
}
