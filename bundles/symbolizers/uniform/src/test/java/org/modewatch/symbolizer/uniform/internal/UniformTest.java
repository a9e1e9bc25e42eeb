package org.modewatch.symbolizer.uniform.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.SymbolizerFactory;
import org.modewatch.testkit.SymbolizerContract;

class UniformTest extends SymbolizerContract {
    @Override
    protected SymbolizerFactory factory() {
        return new UniformFactory();
    }

    @Test
    void cutsTheLearnedRangeIntoSevenBins() {
        Symbolizer symbolizer = trained(Settings.DEFAULTS, new double[][] {{0}, {1}, {70}});

        assertThat(answers(symbolizer, new double[][] {{-5}, {9}, {11}, {35}, {61}, {500}}))
                .containsExactly(0, 0, 1, 3, 6, 6);
    }
}
