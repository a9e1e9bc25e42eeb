package org.modewatch.web.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collection;
import java.util.function.Function;

/** Reads and writes JSON. */
final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Json() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    static <T> ArrayNode array(Collection<T> items, Function<T, JsonNode> shape) {
        return MAPPER.createArrayNode().addAll(items.stream().map(shape).toList());
    }

    static ArrayNode texts(Collection<String> items) {
        return array(items, MAPPER.getNodeFactory()::textNode);
    }

    static JsonNode parse(byte[] bytes) {
        try {
            return MAPPER.readTree(bytes);
        } catch (IOException e) {
            // The parser's own message quotes the input, which may be a token.
            String place = e instanceof JsonProcessingException fault && fault.getLocation() != null
                    ? ", at " + fault.getLocation().offsetDescription()
                    : "";
            throw new Refusal(400, "the body is not valid JSON" + place);
        }
    }

    static void send(JsonNode json, HttpServletResponse response) throws IOException {
        byte[] bytes = MAPPER.writeValueAsBytes(json);
        response.setContentType("application/json");
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }
}
