package org.modewatch.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Test
    void everyFiniteNumberSurvivesBeingText() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            double value = trial % 2 == 0 ? Double.longBitsToDouble(random.nextLong()) : random.nextInt() / 8.0;
            assertThat(Double.valueOf(Numbers.parse(Numbers.text(value))))
                    .isEqualTo(Double.valueOf(Numbers.finite(value)));
        }
        assertThat(Numbers.text(1.7e12)).isEqualTo("1700000000000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "1d", "0x1p4", "Infinity", "1e999", "1,5", "1 2"})
    void onlyPlainDecimalsAreNumbers(String text) {
        assertThat(Numbers.parse(text)).isNaN();
    }
}
