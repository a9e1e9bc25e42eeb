package org.modewatch.engine.pipeline;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.config.Secrets;
import org.modewatch.engine.config.StageConfig;
import org.modewatch.engine.plugin.Spelling;

/** An operator's wish for one stage, whose {@code path} is such as {@code detector} or {@code sinks.0}. */
public record Swap(String path, String plugin, Map<String, String> settings) {
    /** The name that removes a stage. */
    public static final String NONE = "none";

    private static final List<String> STAGES =
            List.of("symbolizer", "detector", "metric", "metachange", "store", "sink");

    /** Reads a wish, in which {@code stage} may be just {@code sink}. */
    public static Swap of(String stage, String plugin, Map<String, String> settings, PipelineConfig present) {
        if (!STAGES.contains(stage) && !stage.matches("sinks\\.(0|[1-9]\\d{0,2})")) {
            throw new BadInputException(Spelling.unknown("stage", stage, STAGES));
        }
        if (plugin.equals(NONE) && !stage.startsWith("sink") && !stage.equals("metachange")) {
            throw new BadInputException("only a sink or a metachange stage can be removed");
        }
        return new Swap(
                stage.equals("sink") ? whichSink(plugin, present.sinks()) : stage, plugin, Map.copyOf(settings));
    }

    /** Returns the stage's keys after the swap. */
    public Map<String, String> values() {
        Map<String, String> values = new TreeMap<>(settings);
        values.put(StageConfig.TYPE, plugin);
        return plugin.equals(NONE) ? Map.of() : values;
    }

    @Override
    public String toString() {
        return path + " " + Secrets.shown(plugin, settings);
    }

    private static String whichSink(String plugin, List<StageConfig> sinks) {
        List<StageConfig> meant = sinks.size() <= 1
                ? sinks
                : sinks.stream()
                        .filter(sink -> sink.type().equals(Optional.of(plugin)))
                        .toList();
        if (sinks.isEmpty() || meant.size() == 1) {
            return sinks.isEmpty() ? "sinks.0" : meant.get(0).path();
        }
        throw new BadInputException(sinks.stream()
                .map(sink -> sink.path() + " (" + sink.type().orElse("") + ")")
                .collect(joining(", ", "say which sink: ", "; another number adds one")));
    }
}
