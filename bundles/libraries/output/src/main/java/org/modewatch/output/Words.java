package org.modewatch.output;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Writes numbers, times and durations for people, the same in every locale. */
public final class Words {
    private static final DateTimeFormatter SECONDS =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss").withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter MILLIS =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS").withZone(ZoneOffset.UTC);

    /** Times this close to 1970 are counted from the start of a recording, not from a date. */
    private static final Instant FIRST_REAL_DATE = Instant.parse("1971-01-01T00:00:00Z");

    private Words() {}

    public static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Returns such as "1 mode" or "2,000 samples". */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f %%", 100 * share);
    }

    public static String time(Instant time) {
        if (time.isBefore(FIRST_REAL_DATE) && !time.isBefore(Instant.EPOCH)) {
            return String.format(Locale.ROOT, "%.3f s", time.toEpochMilli() / 1e3);
        }
        return (time.toEpochMilli() % 1000 == 0 ? SECONDS : MILLIS).format(time);
    }

    /** Returns the two largest units, such as "2 h 05 min". */
    public static String duration(Duration span) {
        if (span.toDays() > 0) {
            return String.format(Locale.ROOT, "%d d %02d h", span.toDays(), span.toHoursPart());
        }
        if (span.toHours() > 0) {
            return String.format(Locale.ROOT, "%d h %02d min", span.toHours(), span.toMinutesPart());
        }
        if (span.toMinutes() > 0) {
            return String.format(Locale.ROOT, "%d min %02d s", span.toMinutes(), span.toSecondsPart());
        }
        return BigDecimal.valueOf(span.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }
}
