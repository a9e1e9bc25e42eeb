package org.modewatch.sink.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.modewatch.api.BadInputException;
import org.modewatch.delivery.Letter;
import org.modewatch.mqtt.Link;
import org.modewatch.mqtt.Message;

/** The sink's topics, with their placeholders. {@code modeTopic} and {@code statusTopic} may be empty. */
record Routes(String pipeline, String topic, String modeTopic, String statusTopic) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^{}]*}");

    Routes {
        check("topic", topic, List.of("{pipeline}", "{key}", "{type}"));
        if (!modeTopic.isEmpty()) {
            check("modeTopic", modeTopic, List.of("{pipeline}", "{key}"));
        }
        if (!statusTopic.isEmpty()) {
            check("statusTopic", statusTopic, List.of("{pipeline}"));
        }
    }

    Message event(Letter letter) {
        return new Message(
                fill(topic, letter.type(), letter.key()), letter.json().getBytes(UTF_8), false);
    }

    Optional<Message> currentMode(Letter letter) {
        return modeTopic.isEmpty() || !letter.type().equals("mode")
                ? Optional.empty()
                : Optional.of(new Message(
                        fill(modeTopic, "", letter.key()), letter.json().getBytes(UTF_8), true));
    }

    Optional<Message> status(String status) {
        return statusTopic.isEmpty()
                ? Optional.empty()
                : Optional.of(new Message(fill(statusTopic, "", ""), status.getBytes(UTF_8), true));
    }

    /** The key comes last, so that nothing in it is taken for a placeholder. */
    private String fill(String template, String type, String key) {
        return template.replace("{pipeline}", pipeline)
                .replace("{type}", level(type))
                .replace("{key}", level(key));
    }

    /** Percent-encodes whatever has a meaning in a topic, or would make a broker hang up. */
    private static String level(String text) {
        StringBuilder level = new StringBuilder();
        text.codePoints().forEach(point -> {
            boolean nonCharacter = (point & 0xFFFE) == 0xFFFE || (point >= 0xFDD0 && point <= 0xFDEF);
            if ("/+#$%".indexOf(point) >= 0
                    || Character.isISOControl(point)
                    || nonCharacter
                    || Character.getType(point) == Character.SURROGATE) {
                level.append(HexFormat.of()
                        .withPrefix("%")
                        .withUpperCase()
                        .formatHex(Character.toString(point).getBytes(UTF_8)));
            } else {
                level.appendCodePoint(point);
            }
        });
        return level.toString();
    }

    private static void check(String setting, String template, List<String> allowed) {
        Link.checkTopic(setting, template);
        PLACEHOLDER.matcher(template).results().forEach(found -> {
            if (!allowed.contains(found.group())) {
                throw new BadInputException(
                        setting + " cannot hold " + found.group() + ", only " + String.join(", ", allowed));
            }
        });
    }
}
