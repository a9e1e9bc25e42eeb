package org.modewatch.symbolizer.microstate.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.SymbolizerFactory;
import org.modewatch.testkit.SymbolizerContract;

class MicrostateTest extends SymbolizerContract {
    private static final double[][] SHAPES = {{1, 1, -1, -1}, {1, -1, 1, -1}, {1, -1, -1, 1}};

    @Override
    protected SymbolizerFactory factory() {
        return new MicrostateFactory();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void findsPlantedMapsWhateverTheirSignAndStrength(boolean sameUnit) {
        Random random = new Random(1);
        double[][] signal = new double[900][];
        Arrays.setAll(signal, i -> {
            double strength = (random.nextBoolean() ? 1 : -1) * (1 + 4 * random.nextDouble());
            return Arrays.stream(SHAPES[i % 3])
                    .map(x -> 50 + strength * x + 0.1 * random.nextGaussian())
                    .toArray();
        });

        List<Integer> symbols =
                answers(trained(Settings.of(Map.of("alphabet", 3, "sameUnit", sameUnit)), signal), signal);

        assertThat(symbols.subList(0, 3)).containsExactlyInAnyOrder(0, 1, 2);
        assertThat(symbols.subList(3, 900)).isEqualTo(symbols.subList(0, 897));
    }

    @Test
    void smoothingRemovesFlickerAndFollowsALastingChange() {
        Majority majority = new Majority(3, 3);

        assertThat(IntStream.of(1, 1, 2, 1, 0, 2, 2, 2).map(majority::vote)).containsExactly(1, 1, 1, 1, 1, 1, 2, 2);
    }

    @Test
    void refusesAMapOfOneValue() {
        assertThatThrownBy(() -> factory().create(Settings.of(Map.of("window", 1)), 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("raise window");
    }
}
