package org.modewatch.engine.pipeline;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modewatch.api.BadInputException;
import org.modewatch.api.output.SinkFactory;
import org.modewatch.api.store.StoreFactory;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.config.StageConfig;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.stream.Recipe;

/** A whole pipeline of the service, with every plugin found and every setting checked. Nothing is opened. */
public record Plan(
        PipelineConfig config,
        Feed feed,
        Recipe recipe,
        Stage<StoreFactory> store,
        List<Stage<SinkFactory>> sinks,
        Limits limits) {
    /**
     * Checks a configuration against the plugins that are installed.
     *
     * @throws BadInputException naming the first fault
     */
    public static Plan resolve(PipelineConfig config, Catalog catalog) {
        config.checkShape();
        Plan plan = new Plan(
                config,
                Feed.resolve(catalog, config.stage("source")),
                Recipe.resolve(config, catalog, TrainingFeed.of(config, catalog)),
                Stage.resolve(catalog, Kind.STORE, config.stage("store"), "file"),
                config.sinks().stream()
                        .map(sink -> Stage.resolve(catalog, Kind.SINK, sink, null))
                        .toList(),
                Limits.of(config));
        // A trial, so that settings which do not go together fail now. What is created has opened nothing.
        Place place = Place.of(config);
        plan.feed.create(place);
        plan.store.create((factory, settings) -> factory.create(settings, place));
        plan.sinks.forEach(sink -> sink.create((factory, settings) -> factory.create(settings, place)));
        checkFiles(List.of(config));
        return plan;
    }

    /** Refuses a sink that writes to another sink's file or to its own input: a restart would cut the other's lines. */
    public static void checkFiles(List<PipelineConfig> pipelines) {
        Set<Path> written = new HashSet<>();
        for (PipelineConfig pipeline : pipelines) {
            Optional<Path> input = fileOf(pipeline, pipeline.stage("source"));
            for (StageConfig sink : pipeline.sinks()) {
                Optional<Path> file = fileOf(pipeline, sink);
                if (file.isPresent() && (file.equals(input) || !written.add(file.get()))) {
                    throw sink.locate(new BadInputException(
                            file.get() + " is in use by another sink or the source; give each sink a file of its own"));
                }
            }
        }
    }

    /** Returns all stages, in the order in which a sample meets them, by their paths such as {@code sinks.0}. */
    public Map<String, Stage<?>> stages() {
        Map<String, Stage<?>> stages = new LinkedHashMap<>();
        Stream.<List<? extends Stage<?>>>of(List.of(feed.source()), recipe.stages(), List.of(store), sinks)
                .<Stage<?>>flatMap(List::stream)
                .sorted(Comparator.comparingInt(
                        stage -> Kind.ALL.indexOf(stage.plugin().kind())))
                .forEach(stage -> stages.put(stage.config().path(), stage));
        return stages;
    }

    /** Returns the {@link #stages} as users read them, without secrets. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        stages().forEach((path, stage) -> texts.put(path, stage.toString()));
        return Collections.unmodifiableMap(texts);
    }

    /** Returns whether {@code other} has the same configuration and the same instances of its plugins. */
    public boolean isSameAs(Plan other) {
        return config.equals(other.config)
                && Stage.areSame(
                        List.copyOf(stages().values()),
                        List.copyOf(other.stages().values()));
    }

    private static Optional<Path> fileOf(PipelineConfig pipeline, StageConfig stage) {
        return Optional.ofNullable(stage.values().get("path"))
                .filter(path -> !path.equals("-") && !path.startsWith("/dev/"))
                .map(path -> Place.of(pipeline).resolve(path).toAbsolutePath().normalize());
    }
}
