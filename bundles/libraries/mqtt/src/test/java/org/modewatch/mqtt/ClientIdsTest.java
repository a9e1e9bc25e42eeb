package org.modewatch.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClientIdsTest {
    @Test
    void anIdLastsAndDiffersBetweenHomesAndRoles(@TempDir Path one, @TempDir Path other) throws IOException {
        assertThat(ClientIds.of(one, "source"))
                .matches("[a-z0-9]{23}")
                .isEqualTo(ClientIds.of(one, "source"))
                .isNotIn(ClientIds.of(one, "sink"), ClientIds.of(other, "source"));
    }
}
