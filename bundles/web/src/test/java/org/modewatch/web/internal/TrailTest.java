package org.modewatch.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modewatch.engine.book.Stretch;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.service.RecentPast;
import org.modewatch.views.StreamView;

class TrailTest {
    private static final List<String> CHANNELS = List.of("x");
    private static final long SECOND = 1_000_000_000;

    @Test
    void whateverIsMissedOrRepeatedEachPointIsTheSampleOfItsIndex() {
        Random random = new Random(5);
        for (int trial = 0; trial < 200; trial++) {
            Trail trail = new Trail(CHANNELS, 0);
            int end = 0;
            for (int call = 0; call < 20; call++) {
                int from = Math.max(0, end + random.nextInt(3) * (random.nextInt(41) - 20));
                int size = 1 + random.nextInt(30);
                end = Math.max(end, from + size);
                if (random.nextInt(4) == 0) {
                    trail.catchUp(past(end));
                } else {
                    trail.add(from, block(from, size), 0, size);
                }
            }
            trail.catchUp(past(end));

            JsonNode trace = new StreamView("k", end, trail.trace(), List.of(), List.of(), List.of(), List.of())
                    .toJson()
                    .path("trace");
            long first = trace.path("from").asLong();
            assertThat(first).isLessThanOrEqualTo(past(end).samples().start());
            assertThat(trace.path("end").asInt()).isEqualTo(end);
            for (int point = 0; point < end - first; point++) {
                assertThat(trace.path("min").path(0).path(point).asLong()).isEqualTo(first + point);
                assertThat(trace.path("time").path(point).asLong()).isEqualTo(1000 * (first + point));
            }
        }
    }

    @Test
    void itSlides() {
        Trail trail = new Trail(CHANNELS, 0);
        trail.add(0, block(0, 300_000), 0, 300_000);

        assertThat(trail.trace().end() - trail.trace().from()).isBetween(100_000L, 102_000L);
    }

    private static Samples block(int from, int size) {
        Samples block = new Samples("test", CHANNELS, size);
        IntStream.range(from, from + size)
                .forEach(index -> block.add("k", index * SECOND, index, new double[] {index}));
        return block;
    }

    private static RecentPast past(int end) {
        int start = Math.max(0, end - 40);
        Stretch history = new Stretch(
                start, 1, IntStream.range(start, end).asDoubleStream().toArray());
        return new RecentPast(null, CHANNELS, history, List.of(), (end - 1) * SECOND, 1);
    }
}
