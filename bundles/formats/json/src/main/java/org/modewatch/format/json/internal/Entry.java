package org.modewatch.format.json.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.decoding.Faults;

/**
 * One record, flattened, or what is wrong with it.
 *
 * @param named whether it is an object; the cells of anything else go by their position
 */
record Entry(
        long line,
        boolean named,
        Map<String, String> cells,
        @Nullable String fault) {
    static final int MOST_COLUMNS = 10_000;
    private static final int DEEPEST = 32;
    private static final int LONGEST_NAME = 500;

    /** Python writes NaN and Infinity, though JSON has neither. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    static Entry faulty(long line, String fault) {
        return new Entry(line, false, Map.of(), fault);
    }

    static Entry parse(long line, String text) {
        try (JsonParser parser = JSON.createParser(text)) {
            Map<String, String> cells = new LinkedHashMap<>();
            boolean named = parser.nextToken() == JsonToken.START_OBJECT;
            flatten(parser, "", 0, cells);
            return parser.nextToken() == null
                    ? new Entry(line, named, cells, null)
                    : faulty(line, "text follows the record; write one record on each line");
        } catch (BadInputException e) {
            return faulty(line, String.valueOf(e.getMessage()));
        } catch (JsonProcessingException e) {
            int at = e.getLocation() == null ? 0 : (int) e.getLocation().getCharOffset();
            return faulty(
                    line,
                    at >= text.length()
                            ? "the record is incomplete or not JSON: " + Faults.quote(text)
                            : "this is not valid JSON near " + Faults.quote(text.substring(Math.max(0, at - 30))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void flatten(JsonParser parser, String name, int depth, Map<String, String> cells)
            throws IOException {
        if (depth > DEEPEST) {
            throw new BadInputException("the record is nested more than " + DEEPEST + " levels deep");
        }
        if (name.length() > LONGEST_NAME) {
            throw new BadInputException("a field's name is longer than " + LONGEST_NAME + " characters");
        }
        String prefix = depth == 0 ? "" : name + ".";
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String field = prefix + parser.currentName();
                parser.nextToken();
                flatten(parser, field, depth + 1, cells);
            }
        } else if (token == JsonToken.START_ARRAY) {
            for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
                flatten(parser, prefix + index, depth + 1, cells);
            }
        } else if (cells.put(depth == 0 ? "0" : name, token == JsonToken.VALUE_NULL ? "" : parser.getText()) != null) {
            throw new BadInputException("the field " + Faults.quote(name) + " appears twice");
        } else if (cells.size() > MOST_COLUMNS) {
            throw new BadInputException(
                    "the record has more than " + MOST_COLUMNS + " fields; write one record for each row");
        }
    }
}
