package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(180)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WebApiTest {
    private static final String PUMP = "/api/v1/pipelines/pump";
    private static final String TWIN = "/api/v1/pipelines/twin";
    private static final String LINE = "/api/v1/pipelines/Straße";

    private Service service;
    private ApiClient api;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        service = new Service(folder, """
                web: {port: 0}
                pipelines:
                  pump: {source: {type: file, path: pump.csv, follow: true}, detector: {type: emc}}
                  twin: {source: {type: file, path: twin.csv, follow: true}, detector: {type: emc}}
                  Straße: {source: {type: file, path: line.csv, follow: true, key: unit}, store: {type: memory}}
                  lost: {source: {type: file, path: pump.csv}, sinks: [{type: jsonl, path: pump.csv/events.jsonl}]}
                """);
        service.feed("pump.csv", "x\n");
        service.feed("twin.csv", "x\n" + new Machine(1).rows("ABC"));
        StringBuilder line = new StringBuilder("unit,time,x\n");
        for (int row = 0; row < 3000; row++) {
            line.append("<b>&")
                    .append(row % 1000)
                    .append(",2026-01-01T00:00:0")
                    .append(row / 1000)
                    .append("Z,")
                    .append(row)
                    .append('\n');
        }
        service.feed("line.csv", line.toString());
        api = new ApiClient(HttpClient.newHttpClient(), service.start().url());
        service.feed("pump.csv", new Machine(1).rows("ABA"));
        awaitSamples(PUMP, 3 * Machine.VISIT);
        awaitSamples(TWIN, 3 * Machine.VISIT);
        awaitSamples(LINE, 3000);
    }

    @AfterAll
    void stop() {
        service.close();
    }

    @Test
    void theStatusIsTheShells() throws Exception {
        JsonNode shell = service.status("pump");

        assertThat(api.get(PUMP).properties()).hasSize(13).isSubsetOf(shell.properties());
        assertThat(api.get("/api/v1/pipelines")).hasSize(4);
    }

    @Test
    void aViewReachesFurtherBackThanTheEnginesHistory() throws Exception {
        JsonNode view = api.get(PUMP + "/stream");

        assertThat(view.at("/trace/from").asInt()).isZero();
        assertThat(view.at("/trace/end").asInt()).isEqualTo(3 * Machine.VISIT);
        assertThat(view.path("segments").findValuesAsText("mode")).containsSubsequence("1", "2", "1");
        assertThat(view.path("events").findValuesAsText("type")).contains("mode", "drift");
    }

    @Test
    void anyOfAThousandStreamsIsListedAndCanBeViewed() throws Exception {
        JsonNode streams = api.get(LINE + "/streams");
        JsonNode trace = api.get(LINE + "/stream?key=%3Cb%3E%26999").path("trace");

        assertThat(streams)
                .hasSize(1000)
                .allMatch(stream -> stream.path("samples").asInt() == 3);
        assertThat(trace.path("min")).hasToString("[[999,1999,2999]]");
        assertThat(trace.path("time")).hasToString("[1767225600000,1767225601000,1767225602000]");
    }

    @Test
    void aNameReachesTheShellAndTheAuditLog() throws Exception {
        api.call("PUT", PUMP + "/modes/1/name", "{\"name\": \"<i>Leerlauf ü\"}");

        assertThat(api.get(PUMP + "/streams").at("/0/name").asText()).isEqualTo("<i>Leerlauf ü");
        assertThat(service.shell("mw:modes pump").succeeded()).contains("<i>Leerlauf");
        assertThat(Modewatch.events(Files.readString(service.home.resolve("audit.jsonl"))))
                .extracting(entry -> entry.path("user").asText())
                .containsOnly("web");
    }

    @Test
    void modesAndStagesAreChangedAndTheEventsArrive() throws Exception {
        api.call("POST", TWIN + "/modes/2/merge", "{\"with\": 3}");
        api.call("DELETE", TWIN + "/modes/1", "");
        assertThat(api.get(TWIN + "/modes").findValuesAsText("id"))
                .contains("2")
                .doesNotContain("1", "3");
        assertThat(api.get(TWIN + "/modes").findValuesAsText("description"))
                .isNotEmpty()
                .doesNotContain("");
        api.call("PUT", TWIN + "/learning", "{\"on\": false}");
        assertThat(api.get(TWIN + "/stream").path("learning").asBoolean(true)).isFalse();

        HttpRequest events = HttpRequest.newBuilder(api.base().resolve("/api/v1/events?pipeline=twin"))
                .build();
        try (Stream<String> lines =
                api.http().send(events, HttpResponse.BodyHandlers.ofLines()).body()) {
            api.call(
                    "POST",
                    TWIN + "/swap",
                    "{\"stage\": \"detector\", \"plugin\": \"emc\", \"settings\": {\"order\": 2}}");
            assertThat(lines.filter(line -> line.startsWith("data: {"))
                            .findFirst()
                            .orElseThrow())
                    .contains("\"swap\"", "twin");
        }
        assertThat(api.call("POST", TWIN + "/rollback", "").toString()).contains("detector is now emc");

        String auto = "{\"stage\": \"detector\", \"plugin\": \"auto\"}";
        api.call("PUT", TWIN + "/shadow", auto);
        assertThat(api.get(TWIN + "/shadow").at("/candidate/stages").asText()).isEqualTo("auto");
        api.call("DELETE", TWIN + "/shadow", "");
        assertThat(api.send("GET", TWIN + "/shadow", "").statusCode()).isEqualTo(204);
        api.call("PUT", TWIN + "/shadow", auto);
        api.call("POST", TWIN + "/promote", "{}");
        assertThat(api.get(TWIN).path("detector").asText()).isEqualTo("auto");
    }

    @Test
    void onlyPluginsThatNameNoFileAreOffered() throws Exception {
        assertThat(api.get("/api/v1/plugins").findValuesAsText("kind"))
                .containsOnly("detector", "symbolizer", "metric", "metachange");
    }

    @Test
    void aFailedPipelineShowsInHealthAndSaysWhy() throws Exception {
        service.awaitStatus("lost", "state", "failed");
        HttpResponse<String> streams = api.send("GET", "/api/v1/pipelines/lost/streams", "");

        assertThat(api.send("GET", "/health", "").statusCode()).isEqualTo(503);
        assertThat(streams.statusCode()).isEqualTo(503);
        assertThat(streams.body()).contains("is not running", "pump.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GET  | pmup                      | `` | 404 | pump
            GET  | pump/nothing              | `` | 404 | nothing at
            GET  | pump/stream?key=k         | `` | 404 | unknown key
            DELETE | pump/shadow             | `` | 404 | no shadow
            GET  | Straße/stream             | `` | 400 | choose one with ?key=
            GET  | pump/swap                 | `` | 405 | takes POST
            PUT  | pump/learning?kye=default | {"on": false}            | 400 | only query parameter
            PUT  | pump/learning             | {"on": "no"}             | 400 | true or false
            PUT  | pump/modes/x/name         | {"name": "a"}            | 400 | whole number
            PUT  | pump/modes/99/name        | {"name": "a"}            | 400 | 99
            PUT  | pump/modes/1/name         | {"nmae": "a"}            | 400 | unknown field
            PUT  | pump/modes/1/name         | {"name": "a"} x          | 400 | not valid JSON
            PUT  | pump/modes/1/name         | []                       | 400 | JSON object
            POST | pump/modes/1/merge        | {"with": 2.5}            | 400 | whole number
            POST | pump/swap | {"stage": "sink", "plugin": "jsonl"}     | 400 | over HTTP
            POST | pump/swap | {"stage": "store", "plugin": "memory"}   | 400 | over HTTP
            POST | pump/swap | {"stage": "detector", "plugin": "emc", "settings": {"order": -1}}     | 400 | order must be
            POST | pump/swap | {"stage": "detector", "plugin": "emc", "settings": {"order": "${A}"}} | 400 | cannot be used
            """)
    void aWrongRequestIsRefusedWithItsCause(String method, String path, String body, int status, String cause)
            throws Exception {
        HttpResponse<String> response = api.send(method, "/api/v1/pipelines/" + path, body);

        assertThat(response.body()).contains(cause).doesNotContain("Exception");
        assertThat(response.statusCode()).isEqualTo(status);
    }

    @Test
    void aBodyIsJsonAndSmall() throws Exception {
        assertThat(api.send("POST", PUMP + "/rollback", "", "Content-Type", "text/plain")
                        .statusCode())
                .isEqualTo(415);
        assertThat(api.send("POST", PUMP + "/rollback", " ".repeat(65_535) + "{}")
                        .statusCode())
                .isEqualTo(413);
    }

    @Test
    void otherOriginsAndHostsGetNothing() throws Exception {
        for (String path : List.of(PUMP, "/api/v1/events", "/metrics", "/health")) {
            for (String origin : List.of("http://other.example", "null", "http://127.0.0.1:1")) {
                assertThat(api.send("GET", path, "", "Origin", origin).statusCode())
                        .isEqualTo(403);
            }
            assertThat(api.send("GET", path, "", "Sec-Fetch-Site", "cross-site").statusCode())
                    .isEqualTo(403);
            assertThat(api.statusWithHost(path, "localhost.other.example")).isEqualTo(403);
        }
        assertThat(api.statusWithHost(PUMP, "localhost:8080")).isEqualTo(200);
        HttpResponse<String> own = api.send(
                "GET",
                "/views/uPlot.min.css",
                "",
                "Origin",
                "http://" + api.base().getAuthority());
        assertThat(own.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/css");
        assertThat(own.headers().map())
                .containsKeys("content-security-policy", "x-content-type-options")
                .doesNotContainKeys("access-control-allow-origin", "server");
    }

    private void awaitSamples(String pipeline, int samples) {
        await().atMost(Service.PATIENCE)
                .until(() -> api.get(pipeline).path("samples").asInt() == samples);
    }
}
