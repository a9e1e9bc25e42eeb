package org.modewatch.symbolizer.categorical.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.SymbolizerFactory;
import org.modewatch.testkit.Signals;
import org.modewatch.testkit.SymbolizerContract;

class CategoricalTest extends SymbolizerContract {
    @Override
    protected SymbolizerFactory factory() {
        return new CategoricalFactory();
    }

    @Override
    protected double[][] signal(long seed, int channels) {
        return Signals.map(super.signal(seed, channels), Math::rint);
    }

    @Test
    void numbersCombinationsAsTheyAppear() {
        Symbolizer symbolizer = factory().create(Settings.DEFAULTS, 2);

        assertThat(answers(symbolizer, new double[][] {{7, 0}, {0, 7}, {7, -0.0}, {7, 1}, {0, 7}}))
                .containsExactly(0, 1, 0, 2, 1);
        assertThat(symbolizer.alphabet()).isZero();
    }

    @Test
    void namesTheValueThatDoesNotFit() {
        Symbolizer symbolizer = factory().create(Settings.of(Map.of("alphabet", 2)), 2);

        assertThatThrownBy(() -> answers(symbolizer, new double[][] {{1, 1}, {2, 1}, {3, 0.5}}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("(3, 0.5)", "raise symbolizer.alphabet", "quantile");
    }

    @Test
    void growsUpToItsLimit() {
        Symbolizer symbolizer = factory().create(Settings.DEFAULTS, 1);
        for (int value = 0; value < 256; value++) {
            assertThat(symbolizer.next(new double[] {value})).isEqualTo(value);
        }

        assertThatThrownBy(() -> symbolizer.next(new double[] {-4}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("value -4 ", "256");
    }
}
