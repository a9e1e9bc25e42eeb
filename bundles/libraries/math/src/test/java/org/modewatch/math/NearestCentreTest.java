package org.modewatch.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NearestCentreTest {
    @Test
    void anyGuessGivesWhatAFullSearchDoesEvenAmongTies() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            int dimension = 1 + random.nextInt(4);
            Supplier<double[]> onAGrid = () -> random.ints(dimension, -5, 6)
                    .mapToDouble(step -> step / 10.0)
                    .toArray();
            double[][] centres =
                    Stream.generate(onAGrid).limit(1 + random.nextInt(12)).toArray(double[][]::new);
            double[] point = onAGrid.get();

            assertThat(new NearestCentre(centres).find(point, random.nextInt(centres.length)))
                    .isEqualTo(Vectors.nearest(centres, point));
        }
    }
}
