package org.modewatch.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

class SeededRandomTest {
    @Test
    void agreesWithTheSplitMixOfTheJdk() {
        assertThat(LongStream.generate(new SeededRandom(42)::nextLong).limit(50).toArray())
                .isEqualTo(LongStream.generate(new SplittableRandom(42)::nextLong)
                        .limit(50)
                        .toArray());
    }

    @Test
    void goesOnAfterARestore() {
        SeededRandom saved = new SeededRandom(1);
        saved.nextLong();
        SeededRandom restored = new SeededRandom(2);

        restored.restore(new StateReader(StateWriter.bytesOf(saved)));

        assertThat(restored.nextLong()).isEqualTo(saved.nextLong());
    }

    @Test
    void spreadsOverEveryStretchAndPhase() {
        int[] indices = new SeededRandom(1).spread(100, 400);

        assertThat(Arrays.stream(indices).map(i -> i / 4).toArray())
                .isEqualTo(IntStream.range(0, 100).toArray());
        assertThat(Arrays.stream(indices).map(i -> i % 4)).contains(0, 1, 2, 3);
        assertThat(new SeededRandom(1).spread(100, 3)).containsExactly(0, 1, 2);
    }
}
