package org.modewatch.symbolizer.states.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.SymbolizerFactory;
import org.modewatch.testkit.SymbolizerContract;

class StatesTest extends SymbolizerContract {
    private static final int VISIT = 50;

    @Override
    protected SymbolizerFactory factory() {
        return new StatesFactory();
    }

    /** Three levels in turn. */
    @Override
    protected double[][] signal(long seed, int channels) {
        Random random = new Random(seed);
        double[][] signal = new double[18 * VISIT][channels];
        for (int i = 0; i < signal.length; i++) {
            for (int channel = 0; channel < channels; channel++) {
                signal[i][channel] = i / VISIT % 3 - 1 + 0.02 * random.nextGaussian();
            }
        }
        return signal;
    }

    @Test
    void eachStateHasOneSymbolFromItsFirstSampleOn() {
        List<Integer> symbols = answers(trained(settings(), signal(1, 2)), signal(2, 2));

        assertThat(Set.copyOf(symbols)).containsExactlyInAnyOrder(0, 1, 2);
        for (int i = 0; i < symbols.size(); i++) {
            assertThat(symbols.get(i)).as("symbol %d", i).isEqualTo(symbols.get(i / VISIT % 3 * VISIT));
        }
    }

    @Test
    void theAlphabetCanBeLimited() {
        assertThat(trained(Settings.of(Map.of("alphabet", 2)), signal(1, 2)).alphabet())
                .isEqualTo(2);
    }
}
