package org.modewatch.engine.input;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.function.IntFunction;
import org.modewatch.api.BadInputException;

/**
 * Reads the times of successive rows as nanoseconds since 1970. Where a local time occurs twice, or has no date, it takes
 * the reading that goes on best from the rows before.
 */
final class Clock {
    private final TimeStyle style;
    private long last = Samples.NO_TIME;
    private long lastStep;

    Clock(TimeStyle style) {
        this.style = style;
    }

    /** Returns the time of a row, given its cells as text and its main time cell as a number. */
    long read(IntFunction<String> cells, double number) {
        try {
            NumericTime numeric = style.numeric();
            long time = numeric == null ? ofText(cells) : ofNumber(numeric, cells, number);
            lastStep = last == Samples.NO_TIME ? 0 : time - last;
            last = time;
            return time;
        } catch (DateTimeException | ArithmeticException e) {
            throw new BadInputException(
                    Phrases.quote(style.columns().text(cells)) + " is not a time " + expectation()
                            + "; correct it, or see --time-format and --ignore",
                    e);
        }
    }

    private String expectation() {
        if (style.numeric() != null) {
            return "like those above it (" + style.numeric() + ")";
        }
        return style.order() == TimeFormat.AUTO
                ? "between 1678 and 2262 such as 2026-03-01 14:30:00"
                : "when read " + style.order().text();
    }

    private long ofNumber(NumericTime numeric, IntFunction<String> cells, double number) {
        if (Double.isNaN(number)) {
            throw new DateTimeException("not a number");
        }
        long nanos = numeric.nanos(number, () -> cells.apply(style.columns().main()));
        return numeric.excel() ? inZone(LocalDate.EPOCH.atStartOfDay().plusNanos(nanos), style.zone()) : nanos;
    }

    private long ofText(IntFunction<String> cells) {
        Stamp stamp = style.columns().stamp(cells).orElseThrow(() -> new DateTimeException("no known form"));
        Stamp.Day day = stamp.day();
        if (day == null) {
            long ofDay = stamp.local(style.order()).toLocalTime().toNanoOfDay();
            return last == Samples.NO_TIME
                    ? ofDay
                    : ofDay + Math.floorDiv(last - ofDay + Spans.DAY / 2, Spans.DAY) * Spans.DAY;
        }
        if (day.order() == TimeFormat.AUTO && style.order() == TimeFormat.AUTO) {
            throw new DateTimeException("day and month in an unknown order");
        }
        return inZone(stamp.local(style.order()), requireNonNullElse(stamp.zone(), style.zone()));
    }

    private long inZone(LocalDateTime local, ZoneId zone) {
        ZonedDateTime zoned = local.atZone(zone);
        long earlier = nanos(zoned);
        long later = nanos(zoned.withLaterOffsetAtOverlap());
        long expected = last + lastStep;
        return last == Samples.NO_TIME || Math.abs(earlier - expected) <= Math.abs(later - expected) ? earlier : later;
    }

    private static long nanos(ZonedDateTime time) {
        return Math.addExact(Math.multiplyExact(time.toEpochSecond(), Spans.SECOND), time.getNano());
    }
}
