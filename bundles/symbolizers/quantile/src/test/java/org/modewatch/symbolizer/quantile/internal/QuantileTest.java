package org.modewatch.symbolizer.quantile.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.SymbolizerFactory;
import org.modewatch.testkit.Signals;
import org.modewatch.testkit.SymbolizerContract;

class QuantileTest extends SymbolizerContract {
    @Override
    protected SymbolizerFactory factory() {
        return new QuantileFactory();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void usesItsSymbolsEquallyOften(int channels) {
        double[][] skewed = Signals.map(Signals.regimes(1, channels, 600, 2), Math::exp);

        List<Integer> symbols = answers(trained(Settings.of(Map.of("alphabet", 6)), skewed), skewed);

        assertThat(IntStream.range(0, 6).map(symbol -> Collections.frequency(symbols, symbol)))
                .containsOnly(100);
    }
}
