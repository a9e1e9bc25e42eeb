package org.modewatch.engine.pipeline;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.stream.Fit;

/**
 * The swaps that lie over a pipeline's configuration. Each lasts until its stage is edited in the configuration.
 *
 * @param version that of the file's layout
 * @param stages the present overrides, by the path of their stage
 * @param earlier the overrides before each of the last swaps, oldest first
 */
public record Overrides(int version, Map<String, Replacement> stages, List<Map<String, Replacement>> earlier) {
    public static final Overrides NONE = new Overrides(1, Map.of(), List.of());

    private static final String FILE = "overrides.json";
    private static final int MOST_ROLLBACKS = 10;
    private static final ObjectMapper JSON = new ObjectMapper();

    /**
     * One stage's override.
     *
     * @param values the stage's keys
     * @param replaces its keys in the configuration when it was swapped
     */
    public record Replacement(Map<String, String> values, Map<String, String> replaces) {}

    public Overrides with(Swap swap, PipelineConfig base) {
        Map<String, Replacement> changed = new TreeMap<>(stages);
        changed.put(
                swap.path(),
                new Replacement(swap.values(), base.stage(swap.path()).values()));
        changed.values().removeIf(replacement -> replacement.values().equals(replacement.replaces()));
        return new Overrides(
                version,
                changed,
                Stream.concat(earlier.stream(), Stream.of(stages))
                        .skip(Math.max(0, earlier.size() + 1 - MOST_ROLLBACKS))
                        .toList());
    }

    public Overrides rolledBack() {
        if (earlier.isEmpty()) {
            throw new BadInputException("there is no swap to roll back");
        }
        return new Overrides(version, earlier.get(earlier.size() - 1), earlier.subList(0, earlier.size() - 1));
    }

    /** Returns the overrides that remain, now that the configuration is {@code base}. */
    public Overrides over(PipelineConfig base) {
        UnaryOperator<Map<String, Replacement>> unedited = overrides -> {
            Map<String, Replacement> kept = new TreeMap<>(overrides);
            kept.entrySet()
                    .removeIf(entry -> !entry.getValue()
                            .replaces()
                            .equals(base.stage(entry.getKey()).values()));
            return kept;
        };
        Map<String, Replacement> remaining = unedited.apply(stages);
        return new Overrides(
                version,
                remaining,
                remaining.equals(stages) ? earlier.stream().map(unedited).toList() : List.of());
    }

    /**
     * Returns the configuration to run. A symbolizer or metric that does not fit the detector because of a swap is set
     * aside, unless it is the stage {@code insisted} on.
     */
    public PipelineConfig applyTo(PipelineConfig base, Catalog catalog, String insisted) {
        PipelineConfig config = laidOver(base);
        for (String stage : Fit.misfits(config, catalog)) {
            if (!stage.equals(insisted) && (stages.containsKey("detector") || stages.containsKey(stage))) {
                config = config.without(stage);
            }
        }
        return config;
    }

    public PipelineConfig laidOver(PipelineConfig base) {
        PipelineConfig config = base;
        for (Map.Entry<String, Replacement> override : stages.entrySet()) {
            config = config.without(override.getKey());
            for (Map.Entry<String, String> value : override.getValue().values().entrySet()) {
                config = config.with(override.getKey() + "." + value.getKey(), value.getValue());
            }
        }
        return config;
    }

    public static Overrides read(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        if (Files.notExists(file)) {
            return NONE;
        }
        try {
            JsonNode tree = JSON.readTree(Files.readAllBytes(file));
            if (tree.path("version").asInt() != NONE.version || !tree.has("stages") || !tree.has("earlier")) {
                throw new BadInputException(
                        file + " is damaged, or was written by a later version; remove it to drop the swaps");
            }
            return JSON.treeToValue(tree, Overrides.class);
        } catch (JsonProcessingException e) {
            throw new BadInputException(file + " is damaged; remove it to drop the swaps");
        }
    }

    public void write(Path folder) throws IOException {
        AtomicFile.write(
                folder.resolve(FILE), JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(this));
    }
}
