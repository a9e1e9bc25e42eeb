package org.modewatch.mqtt;

import com.hivemq.client.mqtt.datatypes.MqttTopicFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewatch.api.BadInputException;

/** A subscription's pattern of topics. */
public final class TopicFilter {
    private final String text;
    private final List<String> levels;

    /** Parses the setting {@code topic}, which may name a shared subscription. */
    public TopicFilter(String text) {
        try {
            levels = MqttTopicFilter.of(text).getLevels();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "topic '" + text + "' is no filter: + and # must each fill a level, and # must be last");
        }
        this.text = text;
    }

    /** Returns the levels, without a shared subscription's prefix. */
    public List<String> levels() {
        return levels;
    }

    /** Returns the levels of {@code topic} that the wildcards stand for, or nothing if it does not match. */
    public Optional<List<String>> match(String topic) {
        List<String> given = List.of(topic.split("/", -1));
        List<String> matched = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            String level = levels.get(i);
            if (level.equals("#")) {
                matched.addAll(given.subList(i, given.size()));
                return Optional.of(matched);
            } else if (i == given.size() || !(level.equals("+") || level.equals(given.get(i)))) {
                return Optional.empty();
            } else if (level.equals("+")) {
                matched.add(given.get(i));
            }
        }
        return given.size() == levels.size() ? Optional.of(matched) : Optional.empty();
    }

    @Override
    public String toString() {
        return text;
    }
}
