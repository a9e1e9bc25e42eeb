package org.modewatch.web.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * One operation of the API.
 *
 * @param template its path as the OpenAPI file has it, with parameters in braces
 */
record Route(String method, String template, Handler handler) {
    interface Handler {
        void handle(Exchange exchange) throws IOException;
    }

    /** Returns the path's parameters by name, if it fits the template. */
    Optional<Map<String, String>> match(String path) {
        String[] expected = template.split("/", -1);
        String[] given = path.split("/", -1);
        if (expected.length != given.length) {
            return Optional.empty();
        }
        Map<String, String> parameters = new HashMap<>();
        for (int i = 0; i < given.length; i++) {
            if (expected[i].startsWith("{")) {
                parameters.put(expected[i].substring(1, expected[i].length() - 1), given[i]);
            } else if (!expected[i].equals(given[i])) {
                return Optional.empty();
            }
        }
        return Optional.of(parameters);
    }
}
