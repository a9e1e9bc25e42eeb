package org.modewatch.benchmark.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewatch.changes.Statistic.Score;

/** The expected values were computed with the authors' code (github.com/s-fuku/metachange). */
class MetachangeScoringTest {
    @ParameterizedTest
    @CsvSource({"520, 0.8, true, 0.64", "520, 0.8, false, 0.64", "500, 0.05, true, 0.75", "500, 0.05, false, 0.8"})
    void area(long fifthPosition, double sixthValue, boolean punctualIsFalse, double expected) {
        List<Score> scores = List.of(
                new Score(100, 0.1),
                new Score(200, 0.9),
                new Score(300, 0.3),
                new Score(400, 0.2),
                new Score(fifthPosition, 0.6),
                new Score(560, sixthValue),
                new Score(700, 0.4));

        assertThat(new Auc(500, 100, punctualIsFalse).of(scores)).isCloseTo(expected, within(1e-9));
    }

    @Test
    void volatility() {
        Volatility volatility = new Volatility(4, 1);

        double[] ratios = LongStream.of(100, 104, 97, 101, 150, 60, 130, 90)
                .mapToDouble(volatility::next)
                .toArray();

        assertThat(Arrays.copyOf(ratios, 7)).containsOnly(Double.NaN);
        assertThat(ratios[7]).isCloseTo(195, within(1e-9));
    }
}
