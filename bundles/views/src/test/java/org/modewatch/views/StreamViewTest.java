package org.modewatch.views;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.modewatch.engine.book.KnownMode;
import org.modewatch.engine.book.Segment;
import org.modewatch.engine.book.Usage;

class StreamViewTest {
    @RepeatedTest(20)
    void eachPointHoldsTheExtremesOfItsSamples(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        int most = 2 + random.nextInt(50);
        double[] values = random.ints(1 + random.nextInt(3000), -999, 999)
                .asDoubleStream()
                .toArray();
        Trace trace = new Trace(List.of("x"), 100, most);
        for (int i = 0; i < values.length; i++) {
            trace.add(i * 1_000_000L, new double[] {values[i]});
            if (random.nextInt(500) == 0) {
                trace.keepLast(300);
            }
        }

        JsonNode json = trace.toJson();
        int step = json.get("step").asInt();
        JsonNode min = json.get("min").get(0);
        JsonNode max = step == 1 ? min : json.get("max").get(0);
        assertThat(min.size()).isBetween(1, most);
        assertThat(trace.from() + (long) step * min.size()).isBetween(trace.end(), trace.end() + step - 1);
        for (int point = 0; point < min.size(); point++) {
            int first = (int) trace.from() - 100 + point * step;
            double[] own = Arrays.stream(values, first, Math.min(values.length, first + step))
                    .sorted()
                    .toArray();
            assertThat(List.of(min.get(point).asDouble(), max.get(point).asDouble()))
                    .containsExactly(own[0], own[own.length - 1]);
            assertThat(json.get("time").get(point).asInt()).isEqualTo(first);
        }
    }

    @Test
    void smallMovementsOnALargeOffsetSurviveRounding() {
        assertThat(Rounding.forChart(new double[] {1e9 + 0.25, Double.NaN, 1e9 + 1.0 / 3, 1e9}))
                .hasToString("[1000000000.25,null,1000000000.333,1000000000]");
    }

    @Test
    void figuresComeFromAllSegmentsEvenWhereTheyAreThinned() {
        List<Segment> segments = LongStream.range(0, 60_000)
                .mapToObj(i -> new Segment(4 * (i / 2) + i % 2, 4 * (i / 2) + 1 + 3 * (i % 2), 1 + (int) i % 2))
                .toList();
        List<KnownMode> modes = List.of(
                new KnownMode(1, "a", "flow below 3", new Usage(), List.of()),
                new KnownMode(2, "b", "", new Usage(), List.of()));

        JsonNode view = new StreamView(
                        "k",
                        120_000,
                        new Trace(List.of("x"), 0, 10),
                        segments,
                        modes,
                        List.of("Flow decides."),
                        List.of())
                .toJson();

        assertThat(view.get("segments").size()).isBetween(1, 20_000);
        assertThat(view.get("modes").findValuesAsText("description")).containsExactly("flow below 3", "");
        assertThat(view.at("/remarks/0").asText()).isEqualTo("Flow decides.");
        assertThat(view.at("/modes/0/share").asDouble()).isEqualTo(0.25);
        assertThat(view.at("/modes/1/typicalSamples").asInt()).isEqualTo(3);
        assertThat(view.get("transitions").findValuesAsText("count")).containsExactly("30000", "29999");
    }
}
