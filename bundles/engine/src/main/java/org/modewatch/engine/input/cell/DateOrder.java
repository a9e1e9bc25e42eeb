package org.modewatch.engine.input.cell;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds out whether dates are day-first or month-first: by a day above 12, or by which spaces the rows more evenly. */
public final class DateOrder {
    // How many times more uneven one reading must be: to stop searching, and to lose at the end of the input.
    private static final double CLEARLY = 10;
    private static final double AT_LAST = 2;

    private final Spacing dayFirst = new Spacing(TimeFormat.DAY_FIRST);
    private final Spacing monthFirst = new Spacing(TimeFormat.MONTH_FIRST);
    private @Nullable TimeFormat certain;
    private boolean readingsDiffer;

    /** Takes the next time, and returns whether the order is now clear. */
    public boolean add(Stamp stamp) {
        Stamp.Day day = stamp.day();
        if (day == null || day.order() != TimeFormat.AUTO) {
            return false;
        }
        if (day.first() > 12 || day.second() > 12) {
            certain = day.first() > 12 ? TimeFormat.DAY_FIRST : TimeFormat.MONTH_FIRST;
            return true;
        }
        readingsDiffer |= day.first() != day.second();
        dayFirst.add(stamp);
        monthFirst.add(stamp);
        return evener(CLEARLY).isPresent();
    }

    /** Returns the order, if the times so far settle it. Where every date is like 05/05, either will do. */
    public Optional<TimeFormat> result(boolean complete) {
        return Optional.ofNullable(certain)
                .or(() -> evener(AT_LAST))
                .or(() -> Optional.of(TimeFormat.DAY_FIRST).filter(any -> complete && !readingsDiffer));
    }

    private Optional<TimeFormat> evener(double factor) {
        if (monthFirst.unevenness() > factor * dayFirst.unevenness()) {
            return Optional.of(TimeFormat.DAY_FIRST);
        }
        return Optional.of(TimeFormat.MONTH_FIRST)
                .filter(order -> dayFirst.unevenness() > factor * monthFirst.unevenness());
    }

    private static final class Spacing {
        private final TimeFormat order;
        private @Nullable LocalDateTime last;
        private double shortest = Double.POSITIVE_INFINITY;
        private double longest;

        Spacing(TimeFormat order) {
            this.order = order;
        }

        void add(Stamp stamp) {
            LocalDateTime time = stamp.local(order);
            double step = last == null ? 0 : (double) Math.abs(ChronoUnit.MILLIS.between(last, time));
            if (step > 0) {
                shortest = Math.min(shortest, step);
                longest = Math.max(longest, step);
            }
            last = time;
        }

        double unevenness() {
            return Math.max(1, longest / shortest);
        }
    }
}
