package org.modewatch.decoding;

import java.time.LocalDateTime;
import java.time.LocalTime;

/** Writes times as ISO 8601, always with seconds, and with decimals in threes. */
public final class IsoText {
    private IsoText() {}

    public static String of(LocalDateTime time) {
        return time.toLocalDate() + "T" + of(time.toLocalTime());
    }

    public static String of(LocalTime time) {
        return time.getSecond() == 0 && time.getNano() == 0 ? time + ":00" : time.toString();
    }
}
