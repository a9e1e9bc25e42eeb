package org.modewatch.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Calls the HTTP API, and holds each JSON answer against the OpenAPI file. */
record ApiClient(HttpClient http, URI base) {
    private static final JsonNode OPEN_API = openApi();

    HttpResponse<String> send(String method, String path, String body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(base.resolve(path))
                .timeout(Service.PATIENCE)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header("Content-Type", "application/json");
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 400 && !path.equals("/health")) {
            check(Modewatch.json(response.body()), OPEN_API.at("/components/schemas/Error"), path);
        }
        return response;
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return call("GET", path, "");
    }

    /** Returns the answer to a call that has to succeed. */
    JsonNode call(String method, String path, String body) throws IOException, InterruptedException {
        HttpResponse<String> response = send(method, path, body);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        JsonNode operation = OPEN_API.path("paths")
                .propertyStream()
                .filter(entry -> response.uri().getPath().matches(entry.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst()
                .orElseThrow()
                .getValue()
                .path(method.toLowerCase(Locale.ROOT));
        JsonNode answer = Modewatch.json(response.body());
        check(answer, resolve(operation.at("/responses/200")).at("/content/application~1json/schema"), path);
        return answer;
    }

    /** Returns the status of a GET with a Host header that the JDK's client would not send. */
    int statusWithHost(String path, String host) throws IOException {
        try (Socket socket = new Socket(base.getHost(), base.getPort())) {
            socket.getOutputStream().write(("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }

    private static void check(JsonNode value, JsonNode declared, String place) {
        JsonNode schema = resolve(declared);
        String type = value.isIntegralNumber()
                ? "integer|number"
                : value.getNodeType().name().toLowerCase(Locale.ROOT);
        assertThat(schema.path("type").toString()).as(place).containsPattern(type);
        if (schema.has("enum")) {
            assertThat(schema.path("enum")).as(place).contains(value);
        }
        if (value.isArray()) {
            value.forEach(item -> check(item, schema.path("items"), place + "[]"));
        }
        schema.path("required")
                .forEach(field -> assertThat(value.has(field.asText()))
                        .as(place + " has " + field)
                        .isTrue());
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            JsonNode property = schema.path("properties").path(field.getKey());
            if (property.isObject() || !schema.has("additionalProperties")) {
                check(field.getValue(), property, place + "." + field.getKey());
            }
        }
    }

    private static JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? OPEN_API.at(node.path("$ref").asText().substring(1)) : node;
    }

    private static JsonNode openApi() {
        try {
            return new YAMLMapper()
                    .readTree(Files.readString(Path.of("../bundles/web/src/main/resources/openapi.yaml")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
