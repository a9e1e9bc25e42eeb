package org.modewatch.engine.config;

import static java.util.stream.Collectors.joining;

import java.util.SortedMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;

/**
 * A plugin with checked settings.
 *
 * @param values the settings that differ from their defaults; they may hold secrets
 */
public record Stage<F>(Plugin<F> plugin, SortedMap<String, String> values, StageConfig config) {
    /** Finds the plugin that {@code config} names, or else {@code fallback}, and checks its settings. */
    public static <F> Stage<F> resolve(Catalog catalog, Kind<F> kind, StageConfig config, @Nullable String fallback) {
        Plugin<F> plugin = config.plugin(catalog, kind, fallback);
        config.checkKeys(plugin.toString(), plugin.schema().keys());
        return new Stage<>(plugin, config.valuesFor(plugin.schema()), config);
    }

    /** Calls the plugin's factory, and says which stage is meant if it refuses the settings. */
    public <T> T create(BiFunction<F, Settings, T> creation) {
        try {
            return creation.apply(plugin.factory(), Settings.of(values));
        } catch (IllegalArgumentException e) {
            throw config.locate(new BadInputException(plugin + ": " + e.getMessage(), e));
        }
    }

    /** Returns the plugin's name and its settings as they were written, so without the values of variables. */
    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(setting -> {
                    String written = config.values().getOrDefault(setting.getKey(), "");
                    return " " + setting.getKey() + "=" + (written.contains("${") ? written : setting.getValue());
                })
                .collect(joining("", plugin.name(), ""));
    }
}
