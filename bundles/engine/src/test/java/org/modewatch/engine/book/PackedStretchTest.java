package org.modewatch.engine.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

class PackedStretchTest {
    @RepeatedTest(20)
    void statesComeBackExactlyAndMeasurementsToAMillionthOfTheirSpread(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition() * 7919L);
        double scale = Math.pow(10, random.nextInt(400) - 200);
        double offset = random.nextBoolean() ? 0 : 1e8 * scale;
        double[] values = new double[2 * 1000];
        Arrays.setAll(
                values,
                i -> i / 2 == 7
                        ? Double.NaN
                        : i % 2 == 0 ? random.nextInt(9) / 10.0 : offset + scale * random.nextGaussian());
        values[1] = 1e20 * scale;
        StateWriter out = new StateWriter();
        PackedStretch.of(new Stretch(5, 2, values)).between(6, 1005).save(out);

        Stretch back = PackedStretch.read(new StateReader(out.toBytes())).unpack();

        assertThat(back.start()).isEqualTo(6);
        for (int i = 2; i < values.length; i++) {
            assertThat(back.values()[i - 2]).isCloseTo(values[i], within(i % 2 == 0 ? 0 : 1e-6 * scale));
        }
    }
}
