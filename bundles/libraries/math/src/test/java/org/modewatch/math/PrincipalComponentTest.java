package org.modewatch.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PrincipalComponentTest {
    @Test
    void followsWhatChannelsShareWhateverTheirUnits() {
        Random random = new Random(1);
        double[][] samples = new double[5000][];
        Arrays.setAll(samples, i -> {
            double shared = random.nextGaussian();
            return new double[] {7, 1e9 + shared, -1e-6 * shared, 1e3 * random.nextGaussian()};
        });

        PrincipalComponent component = PrincipalComponent.fit(samples);

        assertThat(component.project(new double[] {7, 1e9 + 1, -1e-6, 0})).isCloseTo(Math.sqrt(2), within(0.05));
        assertThat(component.project(new double[] {99, 1e9, 0, 1e3})).isCloseTo(0, within(0.05));
    }
}
