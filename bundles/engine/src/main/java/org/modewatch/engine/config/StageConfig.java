package org.modewatch.engine.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.engine.plugin.Schema;
import org.modewatch.engine.plugin.Setting;
import org.modewatch.engine.plugin.Spelling;

/**
 * One stage as configured.
 *
 * @param path where it stands in its pipeline, such as {@code detector} or {@code sinks.0}
 * @param values its keys, {@code type} among them
 * @param places where the pipeline's keys and stages were written
 */
public record StageConfig(String path, SortedMap<String, String> values, Map<String, String> places) {
    /** The key that names the plugin. */
    public static final String TYPE = "type";

    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(?:(\\w+)|file:([^}]+))}");

    /** Returns the name of the plugin, if one was chosen. */
    public Optional<String> type() {
        return Optional.ofNullable(values.get(TYPE));
    }

    /** Returns whether nothing at all was set. */
    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** Returns the chosen plugin, or else the one named {@code fallback}. */
    public <F> Plugin<F> plugin(Catalog catalog, Kind<F> kind, @Nullable String fallback) {
        try {
            String name = type().or(() -> Optional.ofNullable(fallback))
                    .orElseThrow(() -> new BadInputException(
                            "the " + kind.name() + " needs a type, one of: " + String.join(", ", catalog.names(kind))));
            return catalog.get(kind, name);
        } catch (BadInputException e) {
            throw locate(TYPE, e);
        }
    }

    /** Checks that every key is one of {@code known}. */
    public void checkKeys(String owner, Collection<String> known) {
        for (String key : values.keySet()) {
            if (!key.equals(TYPE) && !known.contains(key)) {
                throw locate(key, new BadInputException(owner + ": " + Spelling.unknown("setting", key, known)));
            }
        }
    }

    /** Returns the checked values of those keys that {@code schema} declares, leaving out any that equals its default. */
    public SortedMap<String, String> valuesFor(Schema schema) {
        SortedMap<String, String> checked = new TreeMap<>();
        for (Setting setting : schema.settings()) {
            String key = setting.key();
            String written = values.get(key);
            if (written != null) {
                // The message quotes what was written, never what a variable holds: that may be a secret.
                String value = setting.normalise(expand(key, written))
                        .orElseThrow(() -> fault(key, "must be " + setting.allowed() + ", not '" + written + "'"));
                checked.put(key, value);
                checked.remove(key, setting.fallback());
            } else if (setting.fallback() == null) {
                throw fault(key, "is required: " + setting.description());
            }
        }
        return checked;
    }

    /** Adds to a fault of this stage where the stage was written, if that is known. */
    public BadInputException locate(BadInputException fault) {
        return locate("", fault);
    }

    private BadInputException locate(String key, BadInputException fault) {
        String place = places.getOrDefault(path + "." + key, places.get(path));
        return place == null ? fault : fault.at(place);
    }

    private BadInputException fault(String key, String complaint) {
        return locate(key, new BadInputException(path + "." + key + " " + complaint));
    }

    private String read(String key, String file) {
        try {
            if (!Path.of(file).isAbsolute()) {
                throw fault(key, "uses the file " + file + ", whose path must be absolute");
            }
            return Files.readString(Path.of(file)).replaceFirst("\\R\\z", "");
        } catch (IOException | InvalidPathException e) {
            throw fault(key, "uses the file " + file + ", which cannot be read");
        }
    }

    private String expand(String key, String written) {
        return VARIABLE.matcher(written).replaceAll(variable -> {
            String value = variable.group(1) == null ? read(key, variable.group(2)) : System.getenv(variable.group(1));
            if (value == null) {
                throw fault(key, "uses the environment variable " + variable.group(1) + ", which is not set");
            }
            return Matcher.quoteReplacement(value);
        });
    }
}
