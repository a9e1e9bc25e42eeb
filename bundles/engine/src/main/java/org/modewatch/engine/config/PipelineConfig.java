package org.modewatch.engine.config;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.plugin.Spelling;

/**
 * One pipeline as configured, with flat keys such as {@code detector.order} and {@code sinks.0.type}.
 *
 * @param values the text of each key; <code>${NAME}</code> is not yet expanded
 * @param places where keys and stages were written, for messages
 * @param folder what relative paths start from
 */
public record PipelineConfig(String name, SortedMap<String, String> values, Map<String, String> places, Path folder) {
    /** The key of the file from which the symbolizer learns. */
    public static final String TRAIN = "train";

    private static final List<String> SECTIONS =
            List.of("source", "symbolizer", "detector", "metric", "metachange", "store", "sinks", "limits", TRAIN);
    private static final List<String> COLUMN_OPTIONS = List.of(
            "columns",
            "ignore",
            "time",
            "timeFormat",
            "zone",
            "key",
            "tagColumn",
            "valueColumn",
            "missing",
            "resample");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_-]{0,63}");
    private static final Pattern SINK_KEY = Pattern.compile("(sinks\\.\\d{1,3})\\..+");

    public PipelineConfig {
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException(
                    "a pipeline's name has 1 to 64 letters, digits, - and _, which '" + name + "' has not");
        }
        values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
        places = Map.copyOf(places);
    }

    /** Returns a pipeline with nothing set, whose paths are relative to the working directory. */
    public static PipelineConfig empty(String name) {
        return new PipelineConfig(name, new TreeMap<>(), Map.of(), Path.of(""));
    }

    /** Returns a copy in which {@code key} has {@code value}. */
    public PipelineConfig with(String key, String value) {
        SortedMap<String, String> changed = new TreeMap<>(values);
        changed.put(key, value);
        Map<String, String> remaining = new HashMap<>(places);
        remaining.remove(key);
        return new PipelineConfig(name, changed, remaining, folder);
    }

    /** Returns a copy without the given stage or key. */
    public PipelineConfig without(String stage) {
        Predicate<String> belongs = key -> key.equals(stage) || key.startsWith(stage + ".");
        SortedMap<String, String> changed = new TreeMap<>(values);
        changed.keySet().removeIf(belongs);
        Map<String, String> remaining = new HashMap<>(places);
        remaining.keySet().removeIf(belongs);
        return new PipelineConfig(name, changed, remaining, folder);
    }

    /** Returns a copy that reads the file at {@code path} once, with the column options of the present source. */
    public PipelineConfig withFile(String path) {
        StageConfig source = stage("source");
        PipelineConfig config = without("source.follow");
        if (source.type().filter(type -> !type.equals("file")).isPresent()) {
            config = without("source");
            for (String key : COLUMN_OPTIONS) {
                String value = source.values().get(key);
                config = value == null ? config : config.with("source." + key, value);
            }
        }
        return config.with("source.type", "file").with("source.path", path);
    }

    /** Returns the part under {@code path}, such as {@code detector} or {@code sinks.0}; it may be empty. */
    public StageConfig stage(String path) {
        SortedMap<String, String> own = new TreeMap<>();
        // The character after the dot ends the range of keys that start with "path."
        values.subMap(path + ".", path + "/").forEach((key, value) -> own.put(key.substring(path.length() + 1), value));
        return new StageConfig(path, own, places);
    }

    /** Returns the sinks in their order. */
    public List<StageConfig> sinks() {
        return values.keySet().stream()
                .map(SINK_KEY::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .distinct()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .map(this::stage)
                .toList();
    }

    /** Refuses any key that belongs to no stage. */
    public void checkShape() {
        for (String key : values.keySet()) {
            String section = key.split("\\.", -1)[0];
            if (!SECTIONS.contains(section)) {
                throw fault(section, Spelling.unknown("stage", section, SECTIONS));
            }
            if (section.equals("sinks") && !SINK_KEY.matcher(key).matches()) {
                throw fault(key, "sinks is a list, such as [{type: jsonl, path: events.jsonl}]");
            }
            if (section.equals(TRAIN) != key.equals(section)) {
                throw fault(
                        section,
                        section.equals(TRAIN)
                                ? "train is the path of a file"
                                : section + " is a map, such as {type: NAME}");
            }
        }
    }

    private BadInputException fault(String key, String message) {
        return stage(key).locate(new BadInputException(message));
    }
}
