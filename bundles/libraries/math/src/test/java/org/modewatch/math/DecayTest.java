package org.modewatch.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DecayTest {
    @Test
    void aLongRunGivesTheSameBitsAsSingleValues() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) { // enough for the loops to be compiled
            double[] run = random.doubles(1 + random.nextInt(2000), 0, 50).toArray();
            double[] singly = run.clone();
            Decay.apply(1, run, 0, run.length);
            for (int i = 0; i < singly.length; i++) {
                Decay.apply(1, singly, i, i + 1);
            }
            assertThat(run).isEqualTo(singly);
        }
    }

    @Test
    void theEndsAreOneAndNextToNothing() {
        double[] values = {0, 40, 1e300, Double.POSITIVE_INFINITY};

        Decay.apply(1, values, 0, values.length);

        assertThat(values).containsExactly(new double[] {1, 0, 0, 0}, within(1e-17));
    }
}
