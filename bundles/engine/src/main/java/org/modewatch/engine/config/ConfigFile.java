package org.modewatch.engine.config;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.plugin.Spelling;

/** Reads the YAML configuration into flat keys, and remembers the line of each. */
public final class ConfigFile {
    private static final List<String> SECTIONS = List.of("pipelines", ServiceConfig.WEB, ServiceConfig.CLUSTER);

    private final Path file;
    private final YAMLParser parser;

    private ConfigFile(Path file, YAMLParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** Returns the pipelines of a file, in their order; there is at least one. */
    public static List<PipelineConfig> read(Path file) throws IOException {
        return readAll(file).pipelines();
    }

    /** Returns the pipelines of a file with its other sections. */
    public static ServiceConfig readAll(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file + ": no such file");
        }
        try (YAMLParser parser = new YAMLFactory().createParser(Files.readAllBytes(file))) {
            parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            return new ConfigFile(file, parser).document();
        } catch (JsonProcessingException e) {
            // The parser's own message draws the faulty line, which may hold a secret, on indented lines.
            String cause = e.getOriginalMessage()
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith(" "))
                    .collect(joining(": "));
            String line =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            throw new BadInputException(file + line + ": not valid YAML: " + cause, e);
        }
    }

    private ServiceConfig document() throws IOException {
        List<PipelineConfig> pipelines = new ArrayList<>();
        Map<String, StageConfig> sections = new HashMap<>();
        expectMap("the file");
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            if (!SECTIONS.contains(parser.currentName())) {
                throw fault(Spelling.unknown("section", parser.currentName(), SECTIONS));
            }
            if (!parser.currentName().equals("pipelines")) {
                sections.put(parser.currentName(), section(parser.currentName()));
                continue;
            }
            expectMap("pipelines");
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                pipelines.add(pipeline(parser.currentName()));
            }
        }
        if (pipelines.isEmpty()) {
            throw fault("there is no pipeline under 'pipelines'");
        }
        return new ServiceConfig(pipelines, sections, folder());
    }

    private StageConfig section(String name) throws IOException {
        SortedMap<String, String> flat = new TreeMap<>();
        Map<String, String> places = new HashMap<>(Map.of(name, place()));
        JsonToken start = next();
        if (start == JsonToken.START_OBJECT) {
            readMap(name + ".", flat, places);
        } else if (start != JsonToken.VALUE_NULL && !parser.getText().isEmpty()) {
            throw fault(name + " must be a map of 'key: value' lines");
        }
        SortedMap<String, String> values = new TreeMap<>();
        flat.forEach((key, value) -> values.put(key.substring(name.length() + 1), value));
        return new StageConfig(name, values, places);
    }

    private Path folder() {
        return requireNonNull(file.toAbsolutePath().getParent());
    }

    private PipelineConfig pipeline(String name) throws IOException {
        String place = place();
        SortedMap<String, String> values = new TreeMap<>();
        Map<String, String> places = new HashMap<>(Map.of("source", place)); // for the case that it is missing
        expectMap("pipeline " + name);
        readMap("", values, places);
        try {
            return new PipelineConfig(name, values, places, folder());
        } catch (BadInputException e) {
            throw e.at(place);
        }
    }

    private void readMap(String prefix, Map<String, String> values, Map<String, String> places) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = prefix + parser.currentName();
            places.put(key, place());
            switch (next()) {
                case START_OBJECT -> readMap(key + ".", values, places);
                case START_ARRAY -> readList(key, values, places);
                case VALUE_NULL -> {}
                default -> values.put(key, parser.getText());
            }
        }
    }

    /** Maps in a list are numbered; plain items are joined with commas. */
    private void readList(String key, Map<String, String> values, Map<String, String> places) throws IOException {
        for (int item = 0; next() != JsonToken.END_ARRAY; item++) {
            switch (parser.currentToken()) {
                case START_OBJECT -> {
                    places.put(key + "." + item, place());
                    readMap(key + "." + item + ".", values, places);
                }
                case START_ARRAY -> throw fault(key + " cannot hold a list inside a list");
                default -> values.merge(key, parser.getText(), (before, text) -> before + "," + text);
            }
        }
    }

    private JsonToken next() throws IOException {
        JsonToken token = parser.nextToken();
        if (parser.isCurrentAlias()) { // the parser would pass its name off as the value
            throw fault("YAML aliases such as *" + parser.getText() + " are not supported; write the value out");
        }
        return token;
    }

    private void expectMap(String what) throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw fault(what + " must be a map of 'key: value' lines");
        }
    }

    private BadInputException fault(String message) {
        return new BadInputException(message).at(place());
    }

    private String place() {
        return file + ", line " + Math.max(1, parser.currentTokenLocation().getLineNr());
    }
}
