package org.modewatch.symbolizer.sax.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.SymbolizerFactory;
import org.modewatch.testkit.SymbolizerContract;

class SaxTest extends SymbolizerContract {
    @Override
    protected SymbolizerFactory factory() {
        return new SaxFactory();
    }

    @Test
    void cutsAtThePublishedBreakpoints() {
        Symbolizer symbolizer = trained(Settings.of(Map.of("alphabet", 4, "window", 1)), new double[][] {{-1}, {1}});

        assertThat(answers(symbolizer, new double[][] {{-0.68}, {-0.67}, {-0.01}, {0.01}, {0.67}, {0.68}}))
                .containsExactly(0, 1, 1, 2, 2, 3);
    }

    @Test
    void usesItsSymbolsEvenlyOnNoiseWhateverTheWindow() {
        Random random = new Random(1);
        double[][] noise = Stream.generate(() -> new double[] {random.nextGaussian()})
                .limit(50_000)
                .toArray(double[][]::new);

        List<Integer> symbols = answers(trained(Settings.of(Map.of("window", 10)), noise), noise);

        assertThat(IntStream.range(0, 5).map(symbol -> Collections.frequency(symbols, symbol)))
                .allSatisfy(count -> assertThat(count).isBetween(900, 1100));
    }

    @Test
    void refusesAWarmUpOfOneWindow() {
        assertThatThrownBy(() -> factory().create(Settings.of(Map.of("window", 1000)), 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("warmUp (1000)");
    }
}
