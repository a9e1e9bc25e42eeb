package org.modewatch.source.mqtt.internal;

import java.util.Optional;
import java.util.Set;
import org.modewatch.api.output.Event;
import org.modewatch.mqtt.TopicFilter;

/** Tells from a topic which machine, and which tag, a message is of. */
record Topics(TopicFilter filter, boolean tagPerTopic) {
    /** The tag is empty where a message names its channels itself. */
    record Origin(String key, String tag) {}

    /** Returns nothing for a topic that the filter does not match. */
    Optional<Origin> origin(String topic) {
        return filter.match(topic).map(matched -> {
            boolean tagIsMatched = tagPerTopic && !matched.isEmpty() && matchesLastLevelByWildcard(topic);
            String key = String.join("/", matched.subList(0, matched.size() - (tagIsMatched ? 1 : 0)));
            return new Origin(
                    key.isEmpty() ? Event.DEFAULT_KEY : key,
                    tagPerTopic ? topic.substring(topic.lastIndexOf('/') + 1) : "");
        });
    }

    private boolean matchesLastLevelByWildcard(String topic) {
        int last = Math.min(topic.split("/", -1).length, filter.levels().size()) - 1;
        return Set.of("+", "#").contains(filter.levels().get(last));
    }
}
