package org.modewatch.cluster.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.pipeline.Overrides;
import org.modewatch.engine.pipeline.TrainingFeed;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.stream.Recipe;

/** Makes recipes of settings. A machine's state names its settings, and may be older than the last swap. Thread-safe. */
final class Recipes {
    static final List<String> STAGES = List.of("symbolizer", "detector", "metric", "metachange");

    private static final List<String> PARTS =
            Stream.concat(STAGES.stream(), Stream.of(PipelineConfig.TRAIN)).toList();

    private final PipelineConfig base;
    private final Catalog catalog;
    private final Map<Map<String, String>, Choice> known = new ConcurrentHashMap<>();

    /** A recipe, and the flat keys from which it can be made again. */
    record Choice(Map<String, String> settings, Recipe recipe) {
        /** Returns the stages by their paths. */
        Map<String, Stage<?>> stages() {
            Map<String, Stage<?>> stages = new LinkedHashMap<>();
            recipe.stages().forEach(stage -> stages.put(stage.config().path(), stage));
            return stages;
        }

        /** Returns the paths of the stages that read otherwise in {@code other}. */
        List<String> differences(Choice other) {
            return STAGES.stream()
                    .sorted()
                    .filter(path -> !String.valueOf(stages().get(path))
                            .equals(String.valueOf(other.stages().get(path))))
                    .toList();
        }
    }

    Recipes(PipelineConfig base, Catalog catalog) {
        this.base = base;
        this.catalog = catalog;
    }

    /** See {@link Overrides#applyTo}. */
    Choice under(Overrides overrides, String insisted) {
        Map<String, String> settings =
                new TreeMap<>(overrides.applyTo(base, catalog, insisted).values());
        settings.keySet().removeIf(key -> !PARTS.contains(key.split("\\.", -1)[0]));
        return of(settings);
    }

    Choice of(Map<String, String> settings) {
        return known.computeIfAbsent(settings, this::resolve);
    }

    private Choice resolve(Map<String, String> settings) {
        PipelineConfig config = base;
        for (String part : PARTS) {
            config = config.without(part);
        }
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            config = config.with(setting.getKey(), setting.getValue());
        }
        return new Choice(settings, Recipe.resolve(config, catalog, TrainingFeed.of(config, catalog)));
    }
}
