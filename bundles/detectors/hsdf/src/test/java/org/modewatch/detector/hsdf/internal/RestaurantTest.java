package org.modewatch.detector.hsdf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modewatch.api.Settings;

class RestaurantTest {
    private static final double[] POOR = {-20};
    private static final double[] EVEN = {1};

    @Test
    void adaptiveFoundsOnlyAfterADropAndClassicalAlways() {
        assertThat(seatPoorEpochs("adaptive")).containsExactly(1, 1, 1, 1, 0, 0);
        assertThat(seatPoorEpochs("classical")).containsOnly(1);
    }

    @Test
    void staysWithTheLastClassUnlessAnotherIsMuchLikelier() {
        Restaurant restaurant = restaurant(Map.of());

        assertThat(restaurant.seat(new double[] {5, 5.5}, new double[] {1, 1}, 0))
                .isZero();
        assertThat(restaurant.seat(new double[] {5, 6}, new double[] {1, 1}, 0)).isOne();
    }

    @Test
    void samplingLeavesAHopelessClassFourTimesInTen() {
        Restaurant restaurant = restaurant(Map.of("decision", "sampled"));

        double left = IntStream.range(0, 10_000)
                .map(epoch -> restaurant.seat(new double[] {-50, 20}, new double[] {1, 1}, 0))
                .average()
                .orElseThrow();

        assertThat(left).isCloseTo(0.4, within(0.02));
    }

    @Test
    void aCloseCallGoesToTheClassThatTheUpperTierExpects() {
        UpperTier tier = new UpperTier();
        tier.count(1, 2);
        IntStream.range(0, 5).forEach(visit -> tier.count(4, 5));
        tier.merge(4, 1);
        tier.merge(5, 3);
        double[] odds = {tier.odds(1, 1), tier.odds(1, 2), tier.odds(1, 3)};

        assertThat(odds).containsExactly(1, 2, 6);
        assertThat(restaurant(Map.of()).seat(new double[] {-50, 5.2, 5}, odds, 0))
                .isEqualTo(2);
    }

    private static int[] seatPoorEpochs(String crp) {
        Restaurant restaurant = restaurant(Map.of("crp", crp));
        return IntStream.range(0, 6)
                .map(epoch -> restaurant.seat(POOR, EVEN, 0))
                .toArray();
    }

    private static Restaurant restaurant(Map<String, ?> settings) {
        return new Restaurant(HsdfFactory.tuning(Settings.of(settings)));
    }
}
