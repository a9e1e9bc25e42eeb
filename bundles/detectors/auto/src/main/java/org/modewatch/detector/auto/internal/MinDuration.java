package org.modewatch.detector.auto.internal;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewatch.api.BadInputException;

/** Reads the setting {@code minDuration}: a number of samples, or a time such as {@code 90s}. */
final class MinDuration {
    private static final int LONGEST = 8192;
    private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?(ms|s|min|h|d)|(\\d{1,9})");
    private static final Map<String, Double> SECONDS =
            Map.of("ms", 1e-3, "s", 1.0, "min", 60.0, "h", 3600.0, "d", 86_400.0);

    private MinDuration() {}

    /** Returns the duration in samples; {@code period} gives the seconds between two, or NaN if there are no times. */
    static LongSupplier parse(String text, DoubleSupplier period) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new BadInputException(
                    "minDuration must be a number of samples, or a time such as 200ms, 90s, 5min, 2h or 1d, not '"
                            + text + "'");
        }
        if (form.group(3) != null) {
            long samples = checked(text, Long.parseLong(form.group(3)));
            return () -> samples;
        }
        double seconds = Double.parseDouble(form.group(1)) * requireNonNull(SECONDS.get(form.group(2)));
        return () -> {
            double between = period.getAsDouble();
            if (Double.isNaN(between)) {
                throw new BadInputException(
                        "minDuration " + text + " needs times that advance; name their column, or give it in samples");
            }
            return checked(text, Math.round(seconds / between));
        };
    }

    private static long checked(String text, long samples) {
        if (samples > LONGEST) {
            throw new BadInputException(
                    "minDuration " + text + " is " + samples + " samples, and may be at most " + LONGEST);
        }
        return samples;
    }
}
