package org.modewatch.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PromptTest {
    @ParameterizedTest
    @CsvSource({
        "mw:swap p sink mqtt password=x, true",
        "mw:swap p sink webhook 'authToken=x', true",
        "mw:swap p store jdbc url=jdbc:postgresql://db/m?password=x, true",
        "mw:swap p sink mqtt url=tcp://me:x@broker, true",
        "mw:swap p sink mqtt url=tcp://broker:1883, false",
        "mw:name p 2 bypass, false"
    })
    void linesWithSecretsStayOutOfTheHistory(String line, boolean secret) {
        assertThat(Prompt.holdsSecret(line)).isEqualTo(secret);
    }
}
