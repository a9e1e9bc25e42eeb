package org.modewatch.engine.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.modewatch.api.BadInputException;

/** Reads times as nanoseconds since 1970. A time without a zone is taken as UTC. */
final class Times {
    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendPattern("['T'][ ]")
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .appendPattern("[XXX][XX][X]")
            .optionalEnd()
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    /** Epoch seconds stay below this until the year 2286, and milliseconds passed it in April 1970. */
    private static final double NEXT_UNIT_FROM = 1e10;

    private Times() {}

    /** Reads ISO 8601, or seconds to nanoseconds since 1970, told apart by their size. */
    static long parse(String text, double number) {
        try {
            if (Double.isFinite(number)) {
                if (number == 0) { // also 1e-999999999, which would take BigDecimal ages to round
                    return 0;
                }
                int digits = 9;
                for (double size = Math.abs(number); size >= NEXT_UNIT_FROM && digits > 0; size /= 1000) {
                    digits -= 3;
                }
                return new BigDecimal(text.strip())
                        .movePointRight(digits)
                        .setScale(0, RoundingMode.HALF_EVEN)
                        .longValueExact();
            }
            TemporalAccessor time = ISO.parse(text.strip());
            return ChronoUnit.NANOS.between(Instant.EPOCH, Instant.from(time));
        } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
            throw new BadInputException(
                    "'" + text
                            + "' is not a time between 1678 and 2262 such as 2026-03-01T14:30:00Z, or seconds since 1970",
                    e);
        }
    }
}
