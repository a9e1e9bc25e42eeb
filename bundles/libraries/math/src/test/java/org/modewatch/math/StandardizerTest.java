package org.modewatch.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardizerTest {
    @ParameterizedTest
    @CsvSource({"1, 0", "1, 1e9", "1e-6, 0", "1e-300, 0", "1e300, 0"})
    void scoresDoNotDependOnTheUnit(double scale, double offset) {
        Standardizer standardizer = Standardizer.fit(new double[][] {{offset + scale}, {offset + 5 * scale}});

        assertThat(standardizer.score(0, offset + 7 * scale)).isCloseTo(2, within(1e-9));
    }

    @Test
    void aConstantScoresExactlyZero() {
        assertThat(Standardizer.fit(new double[][] {{0.1}, {0.1}, {0.1}}).score(0, 0.1))
                .isZero();
    }
}
