package org.modewatch.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReservoirTest {
    private static final int LENGTH = 100_000;
    private static final int RARE = 3;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void staysBoundedAndStandsForEverySampleOfEveryState(long seed) {
        Random random = new Random(seed);
        Features features = new Features(1);
        Reservoir reservoir = new Reservoir();
        int[] states = new int[LENGTH];
        long[] samples = new long[RARE + 1];
        for (int i = 0; i < LENGTH; i++) {
            states[i] = i >= 500 && i < 512 ? RARE : 1 + i / 37 % 2;
            samples[states[i]]++;
            reservoir.add(i, features.add(new double[] {random.nextDouble()}), states[i]);
            assertThat(reservoir.observations().size()).isLessThan(Reservoir.CAPACITY);
        }

        List<Observation> kept = reservoir.observations();
        long end = 0;
        for (Observation observation : kept) {
            samples[observation.state] -= observation.weight;
            assertThat(observation.from).isBetween(end, observation.to - 1);
            assertThat(states[(int) observation.from]).isEqualTo(observation.state);
            assertThat(states[(int) observation.to - 1]).isEqualTo(observation.state);
            end = observation.to;
        }
        assertThat(samples).containsOnly(0);
        assertThat(kept).allMatch(observation -> observation.weight < LENGTH / 25);
        double origin = features.channels().get(0).origin();
        double lowerQuarter = kept.stream()
                .filter(observation -> origin + observation.value(0) < 0.25)
                .mapToDouble(observation -> observation.weight)
                .sum();
        assertThat(lowerQuarter / LENGTH).isCloseTo(0.25, within(0.07));
    }
}
