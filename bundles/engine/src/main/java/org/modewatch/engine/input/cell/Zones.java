package org.modewatch.engine.input.cell;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;

/** Reads time zones: offsets, regions, and the abbreviations that exports use. */
final class Zones {
    private static final Map<String, Integer> HOURS = Map.ofEntries(
            Map.entry("WET", 0),
            Map.entry("WEST", 1),
            Map.entry("BST", 1),
            Map.entry("CET", 1),
            Map.entry("CEST", 2),
            Map.entry("MEZ", 1),
            Map.entry("MESZ", 2),
            Map.entry("EET", 2),
            Map.entry("EEST", 3),
            Map.entry("JST", 9),
            Map.entry("AEST", 10),
            Map.entry("AEDT", 11),
            Map.entry("EST", -5),
            Map.entry("EDT", -4),
            Map.entry("CST", -6),
            Map.entry("CDT", -5),
            Map.entry("MST", -7),
            Map.entry("MDT", -6),
            Map.entry("PST", -8),
            Map.entry("PDT", -7));

    private Zones() {}

    /** Reads what follows a time of day. An offset wins over a name after it, as in +01:00[Europe/Berlin]. */
    static ZoneId parse(String text) {
        int end = 1;
        while (end < text.length() && " [".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        String zone = text.substring(0, end);
        Integer hours = HOURS.get(zone);
        return hours != null ? ZoneOffset.ofHours(hours) : ZoneId.of(zone.equals("z") ? "Z" : zone);
    }
}
