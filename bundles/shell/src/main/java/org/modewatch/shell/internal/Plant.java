package org.modewatch.shell.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.engine.plugin.Spelling;
import org.modewatch.engine.service.Pipeline;

/** What the commands work on: the pipelines and plugins that are there right now. */
record Plant(Supplier<List<Pipeline>> services, Catalog catalog) {
    /** Returns the pipelines, sorted by name. */
    List<Pipeline> pipelines() {
        return services.get().stream()
                .sorted(Comparator.comparing(Pipeline::name))
                .toList();
    }

    List<String> pipelineNames() {
        return pipelines().stream().map(Pipeline::name).toList();
    }

    Pipeline pipeline(String name) {
        return pipelines().stream()
                .filter(pipeline -> pipeline.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Spelling.unknown("pipeline", name, pipelineNames())));
    }

    List<Plugin<?>> plugins() {
        return Kind.ALL.stream()
                .<Plugin<?>>flatMap(kind -> catalog.all(kind).stream())
                .toList();
    }

    List<String> pluginNames() {
        return plugins().stream().map(Plugin::name).distinct().sorted().toList();
    }

    /** Returns the kind of plugin that fills {@code stage}, such as {@code detector} or {@code sinks.0}. */
    static Optional<Kind<?>> kindOf(String stage) {
        String name = stage.startsWith("sinks.") ? Kind.SINK.name() : stage;
        return Kind.ALL.stream().filter(kind -> kind.name().equals(name)).findFirst();
    }
}
