package org.modewatch.sink.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URLDecoder;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.delivery.Letter;
import org.modewatch.mqtt.Link;

class RoutesTest {
    private final Routes routes = new Routes("pump", "{pipeline}/{key}/{type}", "now/{key}", "");

    @Test
    void anyKeyIsOneLevelFromWhichItCanBeRead() {
        int[] alphabet = {'a', '/', '+', '#', '$', '%', '{', ' ', 0, '\n', 0x85, 0xE9, 0xFDD0, 0xFFFF, 0x1F600, 0x1FFFE
        };
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            String key = new String(
                            random.ints(6, 0, alphabet.length)
                                    .map(at -> alphabet[at])
                                    .toArray(),
                            0,
                            6) + "{type}";
            String topic = routes.event(new Letter("id", "mode", key, "{}")).topic();
            Link.checkTopic("topic", topic);
            assertThat(topic).matches("pump/[^/+#$\\p{Cc}\\x{FDD0}\\x{FFFF}\\x{1FFFE}]+/mode");
            assertThat(URLDecoder.decode(topic.split("/", -1)[1], UTF_8)).isEqualTo(key);
        }
    }

    @Test
    void onlyTheCurrentModeIsRetained() {
        Letter mode = new Letter("id", "mode", "p1", "{}");
        assertThat(routes.event(mode).retained()).isFalse();
        assertThat(routes.currentMode(mode).orElseThrow().retained()).isTrue();
        assertThat(routes.currentMode(new Letter("id", "drift", "p1", "{}"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a/#", "a/+/b", "a/{machine}"})
    void badTopicsAreRefused(String topic) {
        assertThatThrownBy(() -> new Routes("pump", topic, "", "")).isInstanceOf(BadInputException.class);
    }
}
