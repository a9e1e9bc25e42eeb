package org.modewatch.symbolizer.kmeans.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.UnreadableStateException;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.SymbolizerFactory;
import org.modewatch.testkit.Signals;
import org.modewatch.testkit.SymbolizerContract;

class KMeansTest extends SymbolizerContract {
    @Override
    protected SymbolizerFactory factory() {
        return new KMeansFactory();
    }

    @Test
    void choosesOneSymbolForEachCluster() {
        Random random = new Random(1);
        double[][] signal = new double[600][];
        Arrays.setAll(signal, i -> new double[] {i % 6 + 0.03 * random.nextGaussian()});

        Symbolizer symbolizer = trained(Settings.of(Map.of("window", 1)), signal);

        List<Integer> symbols = answers(symbolizer, signal);
        assertThat(symbolizer.alphabet()).isEqualTo(6);
        assertThat(symbols.subList(0, 6)).doesNotHaveDuplicates();
        assertThat(symbols.subList(6, 600)).isEqualTo(symbols.subList(0, 594));
    }

    @Test
    void learnsOnOverlappingWindowsAndEncodesDisjointOnes() {
        Symbolizer symbolizer = trained(Settings.of(Map.of("alphabet", 2)), new double[][] {{0}, {1}, {0}, {1}});

        assertThat(answers(symbolizer, new double[][] {{0}, {1}, {1}, {0}}))
                .isIn(List.of(Symbolizer.NONE, 0, Symbolizer.NONE, 1), List.of(Symbolizer.NONE, 1, Symbolizer.NONE, 0));
    }

    @Test
    void noticesWhenAMachineThatWasAtRestStarts() {
        Symbolizer symbolizer = trained(Settings.of(Map.of("window", 1)), Signals.constant(1, 100, 3));

        assertThat(answers(symbolizer, new double[][] {{3}, {3.5}, {-8}, {3}})).containsExactly(0, 1, 1, 0);
    }

    @Test
    void ignoresTheUnitOfEachChannel() {
        double[][] signal = signal(1, 2);
        double[][] rescaled = Arrays.stream(signal)
                .map(sample -> new double[] {sample[0] * 1024, sample[1] / 1024})
                .toArray(double[][]::new);

        assertThat(answers(trained(settings(), rescaled), rescaled))
                .isEqualTo(answers(trained(settings(), signal), signal));
    }

    @ParameterizedTest
    @CsvSource({"alphabet, 1, 1", "warmUp, 1, 1", "window, 256, 100"})
    void refusesSettingsThatCannotWork(String key, int value, int channels) {
        assertThatThrownBy(() -> factory().create(Settings.of(Map.of(key, value)), channels))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(key);
    }

    @Test
    void refusesTheStateOfAnotherWindow() {
        byte[] state = StateWriter.bytesOf((Stateful) trained(settings(), signal(1, 1)));
        Stateful other = (Stateful) factory().create(Settings.of(Map.of("window", 3)), 1);

        assertThatThrownBy(() -> other.restore(new StateReader(state))).isInstanceOf(UnreadableStateException.class);
    }
}
