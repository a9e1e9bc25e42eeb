package org.modewatch.symbolizer.ordinal.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.SymbolizerFactory;
import org.modewatch.testkit.Signals;
import org.modewatch.testkit.SymbolizerContract;

class OrdinalTest extends SymbolizerContract {
    @Override
    protected SymbolizerFactory factory() {
        return new OrdinalFactory();
    }

    @ParameterizedTest
    @CsvSource({"1,2,3,0", "1,3,2,1", "2,1,3,2", "2,3,1,3", "3,1,2,4", "3,2,1,5", "7,7,7,0"})
    void numbersOrdersLikeADictionary(double first, double second, double third, int symbol) {
        Symbolizer symbolizer = factory().create(Settings.DEFAULTS, 1);

        assertThat(symbolizer.warmUp()).isZero();
        assertThat(answers(symbolizer, new double[][] {{first}, {second}, {third}}))
                .containsExactly(Symbolizer.NONE, Symbolizer.NONE, symbol);
    }

    @Test
    void ignoresAnyRisingTransformation() {
        double[][] signal = signal(1, 1);
        double[][] bent = Signals.map(signal, value -> 100 + Math.exp(value));

        assertThat(answers(trained(settings(), bent), bent)).isEqualTo(answers(trained(settings(), signal), signal));
    }

    @Test
    void skipsTheSamplesBetweenThoseOfAPattern() {
        Symbolizer symbolizer = factory().create(Settings.of(Map.of("window", 2, "spacing", 2)), 1);

        assertThat(answers(symbolizer, new double[][] {{1}, {9}, {2}, {8}, {3}}))
                .endsWith(Symbolizer.NONE, 0, 1, 0);
    }
}
