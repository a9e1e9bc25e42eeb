package org.modewatch.web.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.modewatch.engine.plugin.Spelling;

/** A request's JSON object. Nothing in it is converted or passed over in silence. */
final class Body {
    private final JsonNode json;

    Body(JsonNode json, List<String> fields) {
        this.json = json;
        require(json.isObject(), "the body", "a JSON object");
        for (Map.Entry<String, JsonNode> field : json.properties()) {
            if (!fields.contains(field.getKey())) {
                throw new Refusal(400, Spelling.unknown("field", field.getKey(), fields));
            }
        }
    }

    String text(String field) {
        require(json.path(field).isTextual(), field, "a text");
        return json.path(field).asText();
    }

    int integer(String field) {
        require(json.path(field).isInt(), field, "a whole number");
        return json.path(field).asInt();
    }

    boolean flag(String field) {
        require(json.path(field).isBoolean(), field, "true or false");
        return json.path(field).asBoolean();
    }

    /** Returns a plugin's settings as they would be written in the configuration. */
    Map<String, String> settings() {
        JsonNode given = json.path("settings");
        require(given.isObject() || given.isMissingNode(), "settings", "an object");
        Map<String, String> settings = new TreeMap<>();
        given.properties()
                .forEach(setting -> settings.put(setting.getKey(), setting(setting.getKey(), setting.getValue())));
        return settings;
    }

    private static String setting(String key, JsonNode value) {
        List<JsonNode> items = value.isArray() ? value.valueStream().toList() : List.of(value);
        require(
                items.stream().allMatch(item -> item.isValueNode() && !item.isNull()),
                key,
                "a number, a text, true, false or a list of these");
        String text = String.join(",", items.stream().map(JsonNode::asText).toList());
        require(!text.contains("${"), key, "a plain value: environment variables cannot be used over HTTP");
        return text;
    }

    private static void require(boolean holds, String what, String expected) {
        if (!holds) {
            throw new Refusal(400, what + " must be " + expected);
        }
    }
}
