package org.modewatch.engine.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;

class TimesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-01T14:30:00Z",
                "2026-03-01 14:30",
                "2026-03-01T15:30:00.000+01:00",
                "2026-03-01 09:30:00-0500"
            })
    void readsIsoTimes(String text) {
        assertThat(Samples.instant(Times.parse(text, Double.NaN))).isEqualTo("2026-03-01T14:30:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1772375400.25", "1772375400250", "1772375400250000", "1772375400250000000"})
    void tellsEpochUnitsApartByTheirSize(String text) {
        assertThat(Samples.instant(Times.parse(text, Double.parseDouble(text)))).isEqualTo("2026-03-01T14:30:00.250Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "noon", "2026-02-30", "9999-01-01"})
    void refusesTheRest(String text) {
        assertThatThrownBy(() -> Times.parse(text, Double.NaN)).isInstanceOf(BadInputException.class);
    }
}
