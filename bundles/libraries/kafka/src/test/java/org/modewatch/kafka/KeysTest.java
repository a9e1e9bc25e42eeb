package org.modewatch.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeysTest {
    @Test
    void textStaysAsItIsAndNoKeyIsTheDefault() {
        assertThat(Keys.of("Kühler 7".getBytes(UTF_8))).isEqualTo("Kühler 7");
        assertThat(Keys.of(new byte[] {0, 42})).isEqualTo("0x002a");
        assertThat(Keys.of(null)).isEqualTo("default");
    }

    @Test
    void binaryKeysNeverMerge() {
        assertThat(IntStream.range(0, 1 << 16)
                        .mapToObj(key -> Keys.of(new byte[] {(byte) (key >> 8), (byte) key}))
                        .distinct()
                        .count())
                .isEqualTo(1 << 16);
    }
}
