package org.modewatch.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One request to a route, with the parameters of its path, and the response. */
record Exchange(HttpServletRequest request, HttpServletResponse response, Map<String, String> parameters) {
    static final int LARGEST_BODY = 64 * 1024;

    String parameter(String name) {
        return requireNonNull(parameters.get(name));
    }

    int modeId() {
        String id = parameter("mode");
        if (!id.matches("\\d{1,9}")) {
            throw new Refusal(400, "a mode's id is a whole number, not '" + id + "'");
        }
        return Integer.parseInt(id);
    }

    @Nullable
    String key() {
        return query("key");
    }

    /** Returns the only query parameter. Any other is refused: a misspelt key would otherwise mean all streams. */
    @Nullable
    String query(String name) {
        String query = request.getQueryString();
        if (query == null || query.isEmpty()) {
            return null;
        }
        if (!query.startsWith(name + "=") || query.contains("&")) {
            throw new Refusal(400, "the only query parameter here is " + name);
        }
        try {
            return URLDecoder.decode(query.substring(name.length() + 1), UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, name + " is not properly percent-encoded");
        }
    }

    /** Reads a JSON object that has no fields but these. An empty body counts as an empty object. */
    Body body(String... fields) throws IOException {
        if (!Objects.toString(request.getContentType(), "").matches("(?i)application/json\\s*(;.*)?")) {
            throw new Refusal(415, "send Content-Type: application/json");
        }
        byte[] bytes = request.getInputStream().readNBytes(LARGEST_BODY + 1);
        if (bytes.length > LARGEST_BODY) {
            throw new Refusal(413, "a body has at most " + LARGEST_BODY + " bytes");
        }
        return new Body(bytes.length == 0 ? Json.object() : Json.parse(bytes), List.of(fields));
    }

    void reply(JsonNode json) throws IOException {
        Json.send(json, response);
    }

    void replyDone() throws IOException {
        reply(Json.object());
    }
}
