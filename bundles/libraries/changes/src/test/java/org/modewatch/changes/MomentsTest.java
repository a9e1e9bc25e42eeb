package org.modewatch.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class MomentsTest {
    private static final int CHANNELS = 3;
    private static final int WINDOW = 20;

    private final Random random = new Random(1);
    private final Past past = new Past(CHANNELS, 2 * WINDOW);

    @Test
    void slidingAgreesWithFittingAlsoAfterAHugeGlitch() {
        Moments sliding = new Moments(CHANNELS, true);
        add(WINDOW, 1);
        sliding.fit(past, 0, WINDOW);
        for (int from = 1; from < 1000; from++) {
            add(1, from % 130 == 0 ? 1e12 : 1);
            sliding.slide(past, from);

            assertSame(sliding, fitted(from, from + WINDOW));
        }
    }

    @Test
    void joiningAgreesWithFitting() {
        add(30, 1);
        Moments joined = fitted(0, 7);

        joined.join(joined, fitted(7, 30));

        assertSame(joined, fitted(0, 30));
    }

    private void add(int count, double scale) {
        for (int i = 0; i < count; i++) {
            past.add(random.doubles(CHANNELS).map(value -> 1000 + scale * value).toArray());
        }
    }

    private Moments fitted(long from, long to) {
        Moments moments = new Moments(CHANNELS, true);
        moments.fit(past, from, to);
        return moments;
    }

    private static void assertSame(Moments actual, Moments expected) {
        double scale = expected.variance(0) + expected.variance(1) + expected.variance(2);
        for (int channel = 0; channel < CHANNELS; channel++) {
            assertThat(actual.mean(channel)).isCloseTo(expected.mean(channel), within(1e-9 * Math.sqrt(scale)));
            assertThat(actual.variance(channel)).isCloseTo(expected.variance(channel), within(1e-9 * scale));
            for (int earlier = 0; earlier < channel; earlier++) {
                assertThat(actual.covariance(channel, earlier))
                        .isCloseTo(expected.covariance(channel, earlier), within(1e-9 * scale));
            }
        }
    }
}
