package org.modewatch.cluster.internal;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.MetricName;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.modewatch.engine.pipeline.AuditLog;
import org.modewatch.engine.service.Controls;
import org.modewatch.engine.service.Home;
import org.modewatch.engine.service.Observer;
import org.modewatch.engine.service.Pipeline;
import org.modewatch.engine.service.PipelineStatus;

/** Runs Kafka Streams for one pipeline, starts it again after a fault, and reads the commands meanwhile. */
final class ClusterPipeline implements Pipeline {
    private static final long POLL_MILLIS = 250;
    private static final long RETRY_SECONDS = 5;
    private static final Duration CLOSING = Duration.ofSeconds(20);

    private final Setup setup;
    private final Home home;
    private final Share share;
    private final Thread thread;
    private final CountDownLatch stopping = new CountDownLatch(1);
    private volatile KafkaStreams.State state = KafkaStreams.State.CREATED;
    private volatile long backlog;

    ClusterPipeline(Setup setup, Recipes recipes, Home home) {
        this.setup = setup;
        this.home = home;
        share = new Share(setup, recipes);
        thread = new Thread(this::run, "modewatch cluster " + setup.name());
        thread.setContextClassLoader(ClusterPipeline.class.getClassLoader()); // Kafka's threads inherit it
    }

    void start() {
        thread.start();
    }

    @Override
    public String name() {
        return setup.name();
    }

    @Override
    public PipelineStatus status() {
        Condition.Report report = share.condition().report();
        Share.Count count = share.count();
        Recipes.Choice choice = share.choice();
        Map<String, String> stages = new LinkedHashMap<>();
        stages.put("source", setup.plan().feed().source().toString());
        choice.stages().forEach((path, stage) -> stages.put(path, stage.toString()));
        setup.plan().sinks().forEach(sink -> stages.put(sink.config().path(), sink.toString()));
        return new PipelineStatus(
                name(),
                stateOf(report, count),
                report.failure(),
                choice.recipe().stages().get(0).plugin().name(),
                stages,
                share.swapped(),
                "",
                count.samples(),
                count.keys() + count.unloaded(),
                backlog,
                report.rejected(),
                report.faults(),
                report.warnings());
    }

    @Override
    public Controls controls(String user) {
        return new ClusterControls(share, setup.plan().config(), new AuditLog(home.audit(), name(), user));
    }

    @Override
    public Runnable observe(Observer observer) {
        return share.audience().add(observer);
    }

    @Override
    public void stop() {
        stopping.countDown();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private PipelineStatus.State stateOf(Condition.Report report, Share.Count count) {
        if (!thread.isAlive()) {
            return PipelineStatus.State.STOPPED;
        }
        if (!report.failure().isEmpty()) {
            return PipelineStatus.State.FAILED;
        }
        return state == KafkaStreams.State.RUNNING && count.unloaded() == 0
                ? PipelineStatus.State.RUNNING
                : PipelineStatus.State.STARTING;
    }

    private void run() {
        try {
            do {
                try {
                    attempt();
                } catch (ExecutionException | RuntimeException | LinkageError e) {
                    share.condition().fail(e);
                }
            } while (!stopping.await(RETRY_SECONDS, TimeUnit.SECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void attempt() throws InterruptedException, ExecutionException {
        share.commands().prepare();
        try (Consumer<byte[], byte[]> reader = share.commands().newReader()) {
            share.commands().catchUp(reader);
            share.followSwaps();
            KafkaStreams streams = new KafkaStreams(Partition.topology(setup, share), setup.streams(home));
            streams.setUncaughtExceptionHandler(fault -> {
                share.condition().fail(fault);
                return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
            });
            try {
                streams.start();
                while (!stopping.await(POLL_MILLIS, TimeUnit.MILLISECONDS)
                        && streams.state().isRunningOrRebalancing()) {
                    watch(streams, reader);
                }
            } finally {
                state = KafkaStreams.State.NOT_RUNNING;
                streams.close(CLOSING);
            }
        }
    }

    private void watch(KafkaStreams streams, Consumer<byte[], byte[]> reader) {
        try {
            share.commands().catchUp(reader);
        } catch (TimeoutException outage) { // Kafka Streams waits it out, and keeps its state
            share.condition().fail(outage);
            return;
        }
        share.followSwaps();
        state = streams.state();
        if (state == KafkaStreams.State.RUNNING) {
            share.condition().recover();
        }
        backlog = streams.metrics().values().stream()
                .filter(metric -> isLagOfInput(metric.metricName()))
                .mapToLong(metric -> ((Number) metric.metricValue()).longValue())
                .sum();
    }

    private boolean isLagOfInput(MetricName metric) {
        String topic = metric.tags().getOrDefault("topic", "");
        return metric.name().equals("records-lag") && topic.equals(setup.input());
    }
}
