package org.modewatch.engine.input.cell;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.sample.Samples;

/**
 * Reads the times of successive rows as nanoseconds since 1970. Where a local time occurs twice, or has no date, it takes
 * the reading that goes on best from the rows before.
 */
public final class Clock {
    private final @Nullable NumericTime numeric;
    private final TimeFormat order;
    private final ZoneId zone;
    private long last = Samples.NO_TIME;
    private long lastStep;

    /** A time as its input has it. */
    public interface Written {
        String text();

        /** Returns NaN if it is no number. */
        double number();

        default Optional<Stamp> stamp() {
            return Stamp.parse(text().strip());
        }
    }

    /**
     * Creates a clock for one input.
     *
     * @param numeric null if the times are text
     * @param order of dates such as 01/02/2026, or {@code AUTO} if they are written in no such way
     * @param zone of times that name none
     */
    public Clock(@Nullable NumericTime numeric, TimeFormat order, ZoneId zone) {
        this.numeric = numeric;
        this.order = order;
        this.zone = zone;
    }

    public long read(Written written) {
        try {
            long time = numeric == null ? ofText(written) : ofNumber(numeric, written);
            lastStep = last == Samples.NO_TIME ? 0 : time - last;
            last = time;
            return time;
        } catch (DateTimeException | ArithmeticException e) {
            throw new BadInputException(
                    Phrases.quote(written.text()) + " is not a time " + expectation()
                            + "; correct it, or see --time-format and --ignore",
                    e);
        }
    }

    private String expectation() {
        if (numeric != null) {
            return "like those above it (" + numeric + ")";
        }
        return order == TimeFormat.AUTO
                ? "between 1678 and 2262 such as 2026-03-01 14:30:00"
                : "when read " + order.text();
    }

    private long ofNumber(NumericTime unit, Written written) {
        double number = written.number();
        if (Double.isNaN(number)) {
            throw new DateTimeException("not a number");
        }
        long nanos = unit.nanos(number, written::text);
        return unit.excel() ? inZone(LocalDate.EPOCH.atStartOfDay().plusNanos(nanos), zone) : nanos;
    }

    private long ofText(Written written) {
        Stamp stamp = written.stamp().orElseThrow(() -> new DateTimeException("no known form"));
        Stamp.Day day = stamp.day();
        if (day == null) {
            long ofDay = stamp.local(order).toLocalTime().toNanoOfDay();
            return last == Samples.NO_TIME
                    ? ofDay
                    : ofDay + Math.floorDiv(last - ofDay + Spans.DAY / 2, Spans.DAY) * Spans.DAY;
        }
        if (day.order() == TimeFormat.AUTO && order == TimeFormat.AUTO) {
            throw new DateTimeException("day and month in an unknown order");
        }
        return inZone(stamp.local(order), requireNonNullElse(stamp.zone(), zone));
    }

    private long inZone(LocalDateTime local, ZoneId where) {
        ZonedDateTime zoned = local.atZone(where);
        long earlier = nanos(zoned);
        long later = nanos(zoned.withLaterOffsetAtOverlap());
        long expected = last + lastStep;
        return last == Samples.NO_TIME || Math.abs(earlier - expected) <= Math.abs(later - expected) ? earlier : later;
    }

    private static long nanos(ZonedDateTime time) {
        return Math.addExact(Math.multiplyExact(time.toEpochSecond(), Spans.SECOND), time.getNano());
    }
}
