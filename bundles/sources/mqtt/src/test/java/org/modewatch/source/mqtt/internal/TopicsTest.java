package org.modewatch.source.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.mqtt.TopicFilter;

class TopicsTest {
    @ParameterizedTest
    @CsvSource({
        "plant/+/data, false, plant/p1/data, p1, ''",
        "plant/+/+/data, false, plant/l1/p1/data, l1/p1, ''",
        "plant/#, false, plant/l1/p1, l1/p1, ''",
        "plant/#, false, plant, default, ''",
        "plant/data, false, plant/data, default, ''",
        "$share/g/plant/+, false, plant/p1, p1, ''",
        "plant/#, true, plant/l1/p1/flow, l1/p1, flow",
        "plant/+, true, plant/flow, default, flow",
        "plant/+/flow, true, plant/p1/flow, p1, flow",
        "+/flow/#, true, p1/flow, p1, flow"
    })
    void wildcardsGiveTheKey(String filter, boolean tagPerTopic, String topic, String key, String tag) {
        assertThat(new Topics(new TopicFilter(filter), tagPerTopic).origin(topic))
                .contains(new Topics.Origin(key, tag));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plant", "plant/p1", "other/p1/data", "plant/p1/data/more"})
    void otherTopicsHaveNoOrigin(String topic) {
        assertThat(new Topics(new TopicFilter("plant/+/data"), false).origin(topic))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "url, localhost:1883, url must be like",
        "url, ws://localhost, url must be like",
        "url, tcp://localhost:99999, url must be like",
        "url, tcp://me:secret@localhost, url must hold no user",
        "topic, a/#/b, is no filter",
        "topic, a+, is no filter",
        "version, 4, version must be",
        "password, secret, needs a username",
        "ca, ca.pem, must start with ssl://"
    })
    void badSettingsAreRefused(String key, String value, String reason) {
        Map<String, String> values = new HashMap<>(Map.of("url", "tcp://localhost", "topic", "a"));
        values.put(key, value);
        assertThatThrownBy(() -> new MqttSourceFactory().create(Settings.of(values), null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason)
                .hasMessageNotContaining("secret");
    }
}
