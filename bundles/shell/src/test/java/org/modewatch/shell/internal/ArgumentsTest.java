package org.modewatch.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;

class ArgumentsTest {
    private static final Command NAME = new Command("name", "PIPELINE ID NAME [--key K]", "", "", call -> {});

    @ParameterizedTest
    @ValueSource(strings = {"--key 07 pump 2 idle", "pump --key 07 2 idle", "pump 2 idle --key=07"})
    void theKeyMayStandAnywhere(String line) {
        assertThat(parse(line)).isEqualTo(new Arguments(List.of("pump", "2", "idle"), Set.of(), "07"));
    }

    @Test
    void nothingIsAnOptionAfterTwoDashes() {
        assertThat(parse("pump 2 -- --key").word(2)).isEqualTo("--key");
    }

    @ParameterizedTest
    @CsvSource({
        "pump 2, NAME is missing",
        "pump 2 heavy load, put quotes",
        "pump 2 idle --key, needs the key",
        "pump 2 idle --json, unknown option --json"
    })
    void misuseIsAnsweredWithTheUsage(String line, String cause) {
        assertThatThrownBy(() -> parse(line))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause)
                .hasMessageEndingWith(NAME.synopsis());
    }

    @Test
    void aSettingIsSplitAtItsFirstEqualsSign() {
        assertThat(parse("pump url=a?b=c path=").settings(1)).isEqualTo(Map.of("url", "a?b=c", "path", ""));
    }

    private static Arguments parse(String line) {
        return Arguments.parse(NAME, List.of(line.split(" ", -1)));
    }
}
