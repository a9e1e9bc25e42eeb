package org.modewatch.detector.smdl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewatch.changes.Normalizer;
import org.modewatch.changes.Past;

class ReferenceTest {
    private final JsonNode reference;

    ReferenceTest() throws IOException {
        reference = new ObjectMapper().readTree(ReferenceTest.class.getResourceAsStream("/reference.json"));
    }

    @ParameterizedTest
    @CsvSource({
        "/smdl_gaussian, GAUSSIAN",
        "/end_to_end, GAUSSIAN",
        "/end_to_end, AUTO",
        "/smdl_multivariate/0, MULTIVARIATE",
        "/smdl_multivariate/1, MULTIVARIATE",
        "/smdl_bernoulli, BERNOULLI",
        "/smdl_bernoulli, AUTO"
    })
    void scores(String path, Model model) {
        JsonNode example = reference.at(path);
        double[][] signal = signal(example);
        int window = example.get("w").asInt();
        Past past = new Past(signal[0].length, 2 * window + 1);
        Coder coder = new Coder(model, signal[0].length, model == Model.MULTIVARIATE);
        Normalizer normalizer = new Normalizer(
                example.path("mu_max").asDouble(1), example.path("sigma_min").asDouble(1));
        SplitScore score = new SplitScore(past, coder, window, normalizer);
        List<Double> scores = new ArrayList<>();
        for (double[] sample : signal) {
            past.add(sample);
            coder.observe(sample);
            if (score.advance()) {
                scores.add(score.value());
            }
        }

        // The reference stops one position before the last that has a full window.
        assertThat(scores.stream()
                        .limit(scores.size() - 1L)
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(
                        example.get("scores")
                                .valueStream()
                                .filter(JsonNode::isNumber)
                                .mapToDouble(JsonNode::asDouble)
                                .toArray(),
                        within(1e-9));
    }

    @Test
    void peaks() {
        JsonNode example = reference.get("peaks");
        JsonNode scores = example.get("scores");
        Peaks peaks = new Peaks(example.get("epsilon").asDouble());

        List<Long> found = IntStream.range(0, scores.size())
                .mapToObj(t -> peaks.ofRun(
                        t, scores.get(t).isNull() ? Double.NaN : scores.get(t).asDouble()))
                .filter(peak -> peak != Peaks.NONE)
                .toList();

        assertThat(found).isEqualTo(changePoints(example));
    }

    @Test
    void changePointsOfTheDetector() {
        JsonNode example = reference.get("end_to_end");

        assertThat(Changes.in(signal(example), Map.of("window", example.get("w"), "threshold", example.get("epsilon"))))
                .isEqualTo(changePoints(example));
    }

    private static List<Long> changePoints(JsonNode example) {
        return example.get("change_points").valueStream().map(JsonNode::asLong).toList();
    }

    private static double[][] signal(JsonNode example) {
        return example.get("x")
                .valueStream()
                .map(x -> x.isArray()
                        ? x.valueStream().mapToDouble(JsonNode::asDouble).toArray()
                        : new double[] {x.asDouble()})
                .toArray(double[][]::new);
    }
}
