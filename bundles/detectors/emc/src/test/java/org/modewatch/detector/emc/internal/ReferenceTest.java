package org.modewatch.detector.emc.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the detector against the output of the authors' own code. */
class ReferenceTest {
    @ParameterizedTest
    @ValueSource(strings = {"m2_k1", "m2_k3_beta", "m3_k2", "m4_k1", "m7_k1_beta", "m27_k2_beta"})
    void agreesOnEveryRow(String name) throws IOException {
        JsonNode expected = new ObjectMapper().readTree(resource(name + ".json"));
        Tuning tuning = tuning(expected);
        Run run = new Run(tuning, expected.get("alphabet").asInt());
        List<int[]> rows = rows(name + ".csv.gz");

        // The reference shows a decision one row later, and mode 1 before it has any.
        List<List<Integer>> labels = new ArrayList<>();
        for (int[] row : rows) {
            labels.add(List.of(Math.max(1, run.live), run.steady ? 1 : 0));
            run.feed(row[0]);
        }

        assertThat(labels)
                .hasSize(expected.get("symbols").asInt())
                .isEqualTo(rows.stream().map(row -> List.of(row[2], row[3])).toList());
        assertThat(run.emc.modes().size()).isEqualTo(expected.get("modes_found").asInt());
        if (expected.has("final_estimate")) {
            int[] symbols = rows.stream().mapToInt(row -> row[0]).toArray();
            assertCells(Tensors.cells(run.emc.estimate(), tuning.order(), symbols), expected.get("final_estimate"));
            run.finish();
            JsonNode means = expected.get("final_mode_means");
            for (int i = 0; i < means.size(); i++) {
                assertCells(Tensors.cells(run.emc.modes().get(i + 1), tuning.order(), symbols), means.get(i));
            }
        }
    }

    private static void assertCells(double[] actual, JsonNode expected) {
        assertThat(actual).containsExactly(flatten(expected).toArray(), within(1e-12));
    }

    private static DoubleStream flatten(JsonNode tensor) {
        return tensor.isArray()
                ? tensor.valueStream().flatMapToDouble(ReferenceTest::flatten)
                : DoubleStream.of(tensor.asDouble());
    }

    private static Tuning tuning(JsonNode json) {
        return new Tuning(
                json.get("order").asInt(),
                json.get("lambda_fast").asDouble(),
                json.get("lambda_slow").asDouble(),
                json.get("beta").asDouble(),
                json.get("delta_fast").asDouble(),
                json.get("delta_slow").asDouble(),
                json.get("eta_fast").asDouble(),
                json.get("eta_slow").asDouble(),
                json.get("tau").asInt());
    }

    private static List<int[]> rows(String file) throws IOException {
        try (InputStream in = new GZIPInputStream(resource(file))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToInt(Integer::parseInt)
                            .toArray())
                    .toList();
        }
    }

    private static InputStream resource(String file) {
        return ReferenceTest.class.getResourceAsStream("/reference/" + file);
    }
}
