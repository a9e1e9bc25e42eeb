package org.modewatch.engine.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.engine.plugin.Schema;

/**
 * A plugin with checked settings.
 *
 * @param values the settings that differ from their defaults; they may hold secrets
 */
public record Stage<F>(Plugin<F> plugin, SortedMap<String, String> values, StageConfig config) {
    /** Finds the plugin that {@code config} names, or else {@code fallback}, and checks its settings. */
    public static <F> Stage<F> resolve(Catalog catalog, Kind<F> kind, StageConfig config, @Nullable String fallback) {
        Plugin<F> plugin = config.plugin(catalog, kind, fallback);
        List<Schema> schemas =
                kind.equals(Kind.SINK) ? List.of(plugin.schema(), EventFilter.schema()) : List.of(plugin.schema());
        config.checkKeys(
                plugin.toString(),
                schemas.stream().flatMap(schema -> schema.keys().stream()).toList());
        SortedMap<String, String> values = new TreeMap<>();
        schemas.forEach(schema -> values.putAll(config.valuesFor(schema)));
        return new Stage<>(plugin, values, config);
    }

    /** Calls the plugin's factory, and says which stage is meant if it refuses the settings. */
    public <T> T create(BiFunction<F, Settings, T> creation) {
        try {
            return creation.apply(plugin.factory(), Settings.of(values));
        } catch (IllegalArgumentException e) {
            throw config.locate(new BadInputException(plugin + ": " + e.getMessage(), e));
        }
    }

    /** Returns whether {@code other} is the same instance of the plugin with the same settings. */
    public boolean isSameAs(Stage<?> other) {
        return plugin.equals(other.plugin) && values.equals(other.values);
    }

    /** Returns whether two lists hold {@linkplain #isSameAs the same} stages in the same order. */
    public static boolean areSame(List<Stage<?>> some, List<Stage<?>> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> some.get(i).isSameAs(others.get(i)));
    }

    /** Returns the plugin's name and its settings, without secrets or the values of variables. */
    @Override
    public String toString() {
        Map<String, String> shown = new TreeMap<>(values);
        shown.replaceAll((key, value) -> Optional.ofNullable(config.values().get(key))
                .filter(written -> written.contains("${"))
                .orElse(value));
        return Secrets.shown(plugin.name(), shown);
    }
}
