package org.modewatch.delivery;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;

/**
 * An event on its way to a peer.
 *
 * @param json the whole event, on one line
 */
public record Letter(String id, String type, String key, String json) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static Letter parse(String json) throws IOException {
        JsonNode event = JSON.readTree(json);
        return new Letter(
                event.path("id").asText(),
                event.path("type").asText(),
                event.path("key").asText(),
                json);
    }

    /** Returns the event's fields. */
    public JsonNode fields() throws IOException {
        return JSON.readTree(json);
    }
}
