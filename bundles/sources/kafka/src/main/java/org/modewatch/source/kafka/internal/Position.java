package org.modewatch.source.kafka.internal;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** How far a topic has been read. Its text is the topic's identity, then {@code partition=offset} for each, after spaces. */
final class Position {
    private final String identity;
    private final SortedMap<Integer, Long> offsets = new TreeMap<>();

    /** Starts before the first record of the topic that {@code identity} tells from all others. */
    Position(String identity) {
        this.identity = identity;
    }

    /** Returns the position in {@code text}, unless that is of another topic or another source. */
    static Optional<Position> parse(String identity, String text) {
        String[] words = text.split(" ", -1);
        if (!words[0].equals(identity)) {
            return Optional.empty();
        }
        Position position = new Position(identity);
        for (int i = 1; i < words.length; i++) {
            String[] pair = words[i].split("=", 2);
            position.move(Integer.parseInt(pair[0]), Long.parseLong(pair[1]));
        }
        return Optional.of(position);
    }

    boolean isIn(String topic) {
        return identity.equals(topic);
    }

    /** Returns the next offset to read in each partition that has been read from. */
    Map<Integer, Long> offsets() {
        return Collections.unmodifiableMap(offsets);
    }

    void move(int partition, long next) {
        offsets.put(partition, next);
    }

    @Override
    public String toString() {
        return offsets.entrySet().stream()
                .map(offset -> " " + offset.getKey() + "=" + offset.getValue())
                .collect(joining("", identity, ""));
    }
}
