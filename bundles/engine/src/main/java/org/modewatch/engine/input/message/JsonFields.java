package org.modewatch.engine.input.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modewatch.api.BadInputException;

/** Splits a JSON message into records of fields. */
final class JsonFields {
    private static final int DEEPEST = 32;
    private static final Pattern BARE = Pattern.compile("[^\\[{\"\\p{Cntrl}]{1,64}");
    private static final ObjectReader JSON = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .build())
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .build())
            .readerFor(JsonNode.class);

    private JsonFields() {}

    /** Takes a bare value, an object, an array of these, or several of them in a row. */
    static List<List<Field>> of(byte[] message) throws IOException {
        String text = new String(message, UTF_8).replace("\uFEFF", "").strip();
        if (text.isEmpty()) {
            throw new BadInputException("the message is empty");
        }
        if (BARE.matcher(text).matches()) {
            return List.of(List.of(Field.of("", text)));
        }
        List<List<Field>> records = new ArrayList<>();
        try (MappingIterator<JsonNode> values = JSON.readValues(JSON.createParser(text))) {
            while (values.hasNextValue()) {
                JsonNode value = requireNonNullElse(values.nextValue(), JSON.nullNode());
                JsonNode batch =
                        value.size() == 1 && isTelegraf(value.path("metrics").path(0)) ? value.get("metrics") : value;
                (batch.isArray() ? batch : List.of(batch)).forEach(record -> records.add(fields(record)));
            }
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    "not valid JSON: " + e.getOriginalMessage().replaceFirst("(?s) \\((for root|start marker).*", ""),
                    e);
        }
        return records;
    }

    private static boolean isTelegraf(JsonNode record) {
        return record.path("fields").isObject() && record.has("name") && record.has("timestamp");
    }

    /** Telegraf's fields go by their own names, and its tags are text even where they look like numbers. */
    private static List<Field> fields(JsonNode record) {
        List<Field> fields = new ArrayList<>();
        if (isTelegraf(record)) {
            flatten("", record.get("fields"), fields);
            flatten("timestamp", record.get("timestamp"), fields);
            flatten("name", record.get("name"), fields);
            record.path("tags")
                    .properties()
                    .forEach(tag -> fields.add(
                            new Field("tags." + tag.getKey(), tag.getValue().asText(), Double.NaN)));
        } else {
            flatten("", record, fields);
        }
        return fields;
    }

    private static void flatten(String path, JsonNode node, List<Field> fields) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (node.isObject()) {
            node.properties().forEach(child -> flatten(prefix + child.getKey().strip(), child.getValue(), fields));
        } else if (node.isArray()) {
            IntStream.range(0, node.size()).forEach(item -> flatten(prefix + item, node.get(item), fields));
        } else {
            fields.add(
                    node.isNumber()
                            ? new Field(path, node.asText(), node.doubleValue())
                            : Field.of(path, node.asText()));
        }
    }
}
