package org.modewatch.engine.input.cell;

import java.time.LocalTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Reads the commonest form of time, 2026-03-14T14:30:00.5Z, several times faster than the patterns of {@link Stamp}. */
final class IsoStamp {
    private static final String FORM = "0000-00-00T00:00:00.000000000";
    private static final int SEPARATOR = FORM.indexOf('T');
    private static final int FRACTION = FORM.indexOf('.');

    private IsoStamp() {}

    /** Takes a space for the T, any fraction or none, and a Z or no zone. Returns null for all else. */
    static @Nullable Stamp parse(String text) {
        boolean utc = text.endsWith("Z");
        int end = text.length() - (utc ? 1 : 0);
        if (end < FRACTION || end == FRACTION + 1 || end > FORM.length() || !fitsTheForm(text, end)) {
            return null;
        }
        Stamp.Day day =
                new Stamp.Day(number(text, 0, 4), number(text, 5, 7), number(text, 8, 10), TimeFormat.YEAR_FIRST);
        int hour = number(text, 11, 13);
        int minute = number(text, 14, 16);
        int second = number(text, 17, 19);
        if (day.first() == 0 || day.second() == 0 || hour > 23 || minute > 59 || second > 59) {
            return null;
        }
        int nanos = 0;
        for (int i = FRACTION + 1; i < FORM.length(); i++) {
            nanos = 10 * nanos + (i < end ? text.charAt(i) - '0' : 0);
        }
        return new Stamp(day, LocalTime.of(hour, minute, second, nanos), utc ? ZoneOffset.UTC : null);
    }

    private static boolean fitsTheForm(String text, int end) {
        for (int i = 0; i < end; i++) {
            char found = text.charAt(i);
            boolean fits = FORM.charAt(i) == '0' ? found >= '0' && found <= '9' : found == FORM.charAt(i);
            if (!fits && !(i == SEPARATOR && found == ' ')) {
                return false;
            }
        }
        return true;
    }

    private static int number(String text, int from, int to) {
        int number = 0;
        for (int i = from; i < to; i++) {
            number = 10 * number + text.charAt(i) - '0';
        }
        return number;
    }
}
