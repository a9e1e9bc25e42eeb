package org.modewatch.engine.service.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.stream.LevelDetector;

class FleetTest {
    private static final int KEYS = 80;
    private static final int SAMPLES = 1024;
    private static final List<String> CHANNELS =
            IntStream.range(0, 64).mapToObj(channel -> "x" + channel).toList();

    private final Workers workers = new Workers();

    @AfterEach
    void stop() {
        workers.deactivate();
    }

    @Test
    void aFleetTooLargeToSaveAtOnceIsRestoredWhole() {
        Fleet fleet = fleet();
        for (int key = 0; key < KEYS; key++) {
            fleet.process(List.of(samplesOf(key)), KEYS, rows -> {});
        }

        Map<String, byte[]> saved = fleet.save(false);
        Fleet restored = fleet();
        restored.restore(saved);

        assertThat(saved.values().stream().mapToLong(state -> state.length).sum())
                .isGreaterThan(Fleet.MOST_BYTES_AT_ONCE);
        assertThat(restored.keys())
                .hasSize(KEYS)
                .allMatch(key -> Arrays.equals(
                        restored.stream(key).save(), fleet.stream(key).save()));
    }

    private Fleet fleet() {
        return new Fleet("p", LevelDetector.recipe(5), true, new Guard(workers), warning -> {});
    }

    private static Samples samplesOf(int key) {
        Samples block = new Samples("test", CHANNELS, SAMPLES);
        double[] sample = new double[CHANNELS.size()];
        Arrays.fill(sample, 1 + key);
        while (!block.isFull()) {
            block.add("k" + key, Samples.NO_TIME, 0, sample);
        }
        return block;
    }
}
