package org.modewatch.engine.input.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time as it was written, before the order of day and month or the zone is settled.
 *
 * @param day null if there is only a time of day
 * @param clock null if there is only a date
 */
public record Stamp(
        @Nullable Day day,
        @Nullable LocalTime clock,
        @Nullable ZoneId zone) {
    private static final int LONGEST = 80;
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
    private static final Pattern YEAR_FIRST = pattern("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
    private static final Pattern YEAR_LAST =
            pattern(WEEKDAY + "(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern DAY_NAME =
            pattern(WEEKDAY + "(\\d\\d?)[-/. ]*([a-z]{3})[a-z]*[-/., ]*(\\d{4}|\\d\\d)");
    private static final Pattern NAME_DAY = pattern(WEEKDAY + "([a-z]{3})[a-z]*[-/. ]+(\\d\\d?)[-/, ]+(\\d{4})");
    private static final Pattern COMPACT = pattern("((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)");
    private static final Pattern CLOCK = pattern("[t_,:\\-\\h]*+(\\d\\d?)([-:.]|(?=\\d{4}|\\d\\d$))(\\d\\d)"
            + "(?:\\2(\\d\\d)(?:[.,:](\\d{1,9})\\d*)?)?(?:\\h*([ap])\\.?m\\.?)?\\h*(.*)");

    /** The three numbers of a date as written, and their order, which is {@code AUTO} if the text does not tell. */
    public record Day(int first, int second, int third, TimeFormat order) {
        LocalDate in(TimeFormat assumed) {
            return switch (order == TimeFormat.AUTO ? assumed : order) {
                case YEAR_FIRST -> LocalDate.of(year(first), second, third);
                case MONTH_FIRST -> LocalDate.of(year(third), first, second);
                default -> LocalDate.of(year(third), second, first);
            };
        }

        private static int year(int written) {
            return written >= 100 ? written : written + (written < 70 ? 2000 : 1900);
        }
    }

    /** Reads a date, a time of day, or both. */
    public static Optional<Stamp> parse(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Stamp plain = IsoStamp.parse(text);
        if (plain != null) {
            return Optional.of(plain);
        }
        return parseAnyForm(text);
    }

    static Optional<Stamp> parseAnyForm(String text) {
        for (Pattern form : List.of(YEAR_FIRST, YEAR_LAST, DAY_NAME, NAME_DAY, COMPACT)) {
            Matcher date = form.matcher(text);
            Day day = date.lookingAt() ? day(date) : null;
            if (day != null && day.first > 0 && day.second > 0) {
                return date.end() == text.length()
                        ? Optional.of(new Stamp(day, null, null))
                        : parseClock(text.substring(date.end())).map(time -> time.on(day));
            }
        }
        return text.matches("\\d\\d?(:.*|\\.\\d\\d\\.\\d\\d.*)") ? parseClock(text) : Optional.empty();
    }

    /** Reads a time of day, which may have a zone. */
    public static Optional<Stamp> parseClock(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (text.length() > LONGEST || !clock.matches()) {
            return Optional.empty();
        }
        try {
            int hour = number(clock, 1);
            if (clock.group(6) != null) {
                hour = hour > 12 ? hour : hour % 12 + (clock.group(6).equalsIgnoreCase("p") ? 12 : 0);
            }
            int nanos = clock.group(5) == null ? 0 : Integer.parseInt((clock.group(5) + "00000000").substring(0, 9));
            LocalTime time = LocalTime.of(hour, number(clock, 3), number(clock, 4), nanos);
            return Optional.of(new Stamp(null, time, clock.group(7).isEmpty() ? null : Zones.parse(clock.group(7))));
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    public Stamp on(@Nullable Day other) {
        return new Stamp(other, clock, zone);
    }

    /** Returns the local time; without a date, on 1 January 1970. */
    LocalDateTime local(TimeFormat order) {
        return (day == null ? LocalDate.EPOCH : day.in(order)).atTime(clock == null ? LocalTime.MIDNIGHT : clock);
    }

    private static Day day(Matcher date) {
        if (date.pattern().equals(YEAR_LAST)) {
            return new Day(number(date, 1), number(date, 3), number(date, 4), TimeFormat.AUTO);
        }
        if (date.pattern().equals(DAY_NAME)) {
            return new Day(number(date, 1), month(date.group(2)), number(date, 3), TimeFormat.DAY_FIRST);
        }
        if (date.pattern().equals(NAME_DAY)) {
            return new Day(month(date.group(1)), number(date, 2), number(date, 3), TimeFormat.MONTH_FIRST);
        }
        return new Day(number(date, 1), number(date, 2), number(date, 3), TimeFormat.YEAR_FIRST);
    }

    private static int month(String name) {
        return MONTHS.indexOf(name.toLowerCase(Locale.ROOT)) + 1;
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }

    private static Pattern pattern(String form) {
        return Pattern.compile(form, Pattern.CASE_INSENSITIVE);
    }
}
