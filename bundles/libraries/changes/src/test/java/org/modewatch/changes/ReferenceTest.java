package org.modewatch.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
    private static final Offset<Double> CLOSE = within(1e-9);

    private final JsonNode reference;

    ReferenceTest() throws IOException {
        reference = new ObjectMapper().readTree(ReferenceTest.class.getResourceAsStream("/reference.json"));
    }

    @Test
    void gaussianNormalizer() {
        assertThat(reference.get("log_normalizer_gaussian"))
                .isNotEmpty()
                .allSatisfy(
                        row -> assertThat(normalizer(row).gaussian(row.get("n").asInt()))
                                .isCloseTo(row.get("value").asDouble(), CLOSE));
    }

    @Test
    void multivariateNormalizer() {
        assertThat(reference.get("log_normalizer_multivariate"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(normalizer(row)
                                .multivariate(row.get("n").asInt(), row.get("d").asInt()))
                        .isCloseTo(row.get("value").asDouble(), CLOSE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/mcat/0", "/mcat/1", "/end_to_end"})
    void intervalCode(String path) {
        JsonNode example = reference.at(path);
        double[] nats = intervalNats(example);

        assertThat(Arrays.copyOf(nats, 2)).containsOnly(Double.NaN);
        assertThat(Arrays.copyOfRange(nats, 2, nats.length)).containsExactly(numbers(example, "mcat"), CLOSE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/mcat/0", "/mcat/1"})
    void rate(String path) {
        JsonNode example = reference.at(path);
        double[] rates =
                Arrays.stream(intervalNats(example)).map(new Rate()::next).toArray();

        assertThat(Arrays.copyOf(rates, 3)).containsOnly(Double.NaN);
        assertThat(Arrays.copyOfRange(rates, 3, rates.length)).containsExactly(numbers(example, "rate"), CLOSE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/end_to_end", "/mcas_with_a_negative_sigma_candidate"})
    void shiftCode(String path) {
        JsonNode example = reference.at(path);
        Statistic statistic = new StateStatistic(1, example.get("h").asInt(), 0);
        example.get("x").forEach(x -> statistic.sample(new double[] {x.asDouble()}));
        example.get("change_points").forEach(t -> statistic.change(t.asLong()));

        List<Statistic.Score> scores =
                Stream.generate(statistic::poll).takeWhile(Objects::nonNull).toList();

        assertThat(scores.get(0).value()).isNaN();
        assertThat(scores.stream()
                        .skip(1)
                        .mapToDouble(score -> (double) score.position())
                        .toArray())
                .containsExactly(numbers(example, "mcas_at"));
        assertThat(scores.stream().skip(1).mapToDouble(Statistic.Score::value).toArray())
                .containsExactly(numbers(example, "paper_mcas"), CLOSE);
    }

    private static double[] intervalNats(JsonNode example) {
        IntervalCode code = new IntervalCode(example.get("r").asDouble());
        return example.get("change_points")
                .valueStream()
                .mapToDouble(t -> code.next(t.asLong()))
                .toArray();
    }

    private static Normalizer normalizer(JsonNode row) {
        return new Normalizer(row.get("mu_max").asDouble(), row.get("sigma_min").asDouble());
    }

    private static double[] numbers(JsonNode example, String key) {
        return example.get(key).valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
