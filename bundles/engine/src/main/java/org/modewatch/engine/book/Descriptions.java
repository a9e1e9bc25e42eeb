package org.modewatch.engine.book;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A few plain words on each mode of a stream. They are the detector's own; where it has none, or the same for several
 * modes, figures from the modes' examples are added. They hold channels' names, so they are not yet safe to print.
 */
public final class Descriptions {
    private final Map<Integer, String> byId = new HashMap<>();

    public Descriptions(List<KnownMode> modes, List<String> channels) {
        modes.stream()
                .sorted(Comparator.comparingLong(mode -> -mode.usage().samples()))
                .collect(groupingBy(KnownMode::definition))
                .forEach((definition, alike) -> {
                    if (alike.size() == 1 && !definition.isEmpty()) {
                        byId.put(alike.get(0).id(), definition);
                    } else {
                        tellApart(definition, alike, channels);
                    }
                });
    }

    /** Returns such as "power_kw above 47", or an empty text if nothing is known of that mode. */
    public String of(int id) {
        return byId.getOrDefault(id, "");
    }

    private void tellApart(String definition, List<KnownMode> alike, List<String> channels) {
        Lineup lineup = new Lineup(alike.stream().map(KnownMode::examples).toList(), channels);
        for (int place = 0; place < alike.size(); place++) {
            byId.put(
                    alike.get(place).id(),
                    Stream.of(definition, lineup.describe(place))
                            .filter(words -> !words.isEmpty())
                            .collect(joining(", ")));
        }
    }
}
