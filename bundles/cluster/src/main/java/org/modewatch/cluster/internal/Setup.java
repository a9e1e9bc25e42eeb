package org.modewatch.cluster.internal;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.streams.StreamsConfig;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.config.StageConfig;
import org.modewatch.engine.pipeline.Place;
import org.modewatch.engine.pipeline.Plan;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Schema;
import org.modewatch.engine.plugin.Spelling;
import org.modewatch.engine.service.Home;
import org.modewatch.kafka.Connection;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** A pipeline that was checked to fit a cluster, with the settings of the section {@code cluster}. */
record Setup(String cluster, int threads, int standbys, Plan plan) {
    private static final String KAFKA = "kafka";

    @ObjectClassDefinition(name = "Cluster", description = "Shares the pipelines among processes.")
    @interface Config {
        @AttributeDefinition(description = "Instances with one name share the work. It starts the names of topics.")
        String name() default "modewatch";

        @AttributeDefinition(description = "Threads for each pipeline on this instance.", min = "1", max = "256")
        int threads() default 1;

        @AttributeDefinition(description = "Copies of the state that other instances keep ready.", min = "0", max = "4")
        int standbys() default 0;
    }

    static Setup of(StageConfig section, PipelineConfig pipeline, Catalog catalog) {
        Schema schema = Schema.of(Setup.class);
        section.checkKeys(section.path(), schema.keys());
        require(section.type().isEmpty(), section, Spelling.unknown("setting", StageConfig.TYPE, schema.keys()));
        Config config = Settings.of(section.valuesFor(schema)).as(Config.class);
        require(
                config.name().matches("[\\w-]{1,64}") && pipeline.name().matches("[\\w-]+"),
                section,
                "its name and its pipelines' go into the names of topics, so they have 1 to 64 of A-Z, a-z, 0-9, - and _");
        checkStages(pipeline);
        Setup setup = new Setup(config.name(), config.threads(), config.standbys(), Plan.resolve(pipeline, catalog));
        require(
                setup.input().matches("[\\w.-]+"),
                pipeline.stage("source"),
                "the source reads one topic, since a machine must stay in one partition");
        for (Stage<SinkFactory> sink : setup.plan.sinks()) {
            require(
                    Objects.equals(sink.values().get("servers"), setup.source().get("servers")),
                    sink.config(),
                    "a sink has the source's servers, since one transaction covers both");
            require(!topicOf(sink).equals(setup.input()), sink.config(), "a sink cannot write to the source's topic");
        }
        return setup;
    }

    static String topicOf(Stage<?> stage) {
        return requireNonNull(stage.values().get("topic"));
    }

    String name() {
        return plan.config().name();
    }

    /** Returns the name of the consumer group, with which the pipeline's own topics start. */
    String application() {
        return cluster + "." + name();
    }

    String input() {
        return topicOf(plan.feed().source());
    }

    String commands() {
        return application() + "-commands";
    }

    String answers() {
        return application() + "-answers";
    }

    String rejects() {
        return application() + "-rejects";
    }

    /** Returns what any client needs to reach the brokers. */
    Properties connection() {
        Properties properties = new Properties();
        properties.putAll(Connection.properties(Settings.of(source()), Place.of(plan.config())));
        return properties;
    }

    Properties streams(Home home) {
        Properties properties = connection();
        properties.put(StreamsConfig.APPLICATION_ID_CONFIG, application());
        properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        properties.put(
                StreamsConfig.STATE_DIR_CONFIG,
                home.pipeline(name()).resolve("cluster").toString());
        properties.put(StreamsConfig.NUM_STREAM_THREADS_CONFIG, threads);
        properties.put(StreamsConfig.NUM_STANDBY_REPLICAS_CONFIG, standbys);
        properties.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 500);
        properties.put("processing.exception.handler.global.enabled", true); // moot here, but it warns otherwise
        // Kafka's defaults take 45 s to miss an instance, and 10 minutes to give a new one work.
        properties.put(StreamsConfig.consumerPrefix(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG), 10_000);
        properties.put(StreamsConfig.PROBING_REBALANCE_INTERVAL_MS_CONFIG, 60_000);
        return properties;
    }

    boolean isSameAs(Setup other) {
        return application().equals(other.application())
                && threads == other.threads
                && standbys == other.standbys
                && plan.config().values().equals(other.plan.config().values());
    }

    private Map<String, String> source() {
        return plan.feed().source().values();
    }

    private static void checkStages(PipelineConfig pipeline) {
        StageConfig source = pipeline.stage("source");
        require(isKafka(source), source, "the source is kafka, whose partitions spread the machines");
        require(
                !source.values().containsKey("key"),
                source,
                "the record's key names the machine, since it decides the partition; remove the setting key");
        StageConfig store = pipeline.stage("store");
        require(store.isEmpty(), store, "state is kept in Kafka; remove the store");
        for (StageConfig sink : pipeline.sinks()) {
            require(isKafka(sink), sink, "every sink is kafka, since no other can take part in a transaction");
        }
    }

    private static boolean isKafka(StageConfig stage) {
        return stage.type().filter(KAFKA::equals).isPresent();
    }

    private static void require(boolean holds, StageConfig stage, String rule) {
        if (!holds) {
            throw stage.locate(new BadInputException("in a cluster, " + rule));
        }
    }
}
