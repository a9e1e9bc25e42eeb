package org.modewatch.engine.input;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import org.modewatch.api.BadInputException;

/**
 * What the user said about the columns and times of an input. An empty name leaves the column to be found.
 *
 * @param resample the time between samples in nanoseconds, or 0
 */
record Choices(
        List<String> columns,
        List<String> ignore,
        String time,
        String key,
        String tag,
        String value,
        Missing missing,
        TimeFormat timeFormat,
        ZoneId zone,
        long resample) {
    static Choices of(InputOptions.Config config) {
        long resample = Spans.parse(config.resample());
        if (resample <= 0 && !config.resample().isEmpty()) {
            throw new BadInputException(
                    "resample must be a time such as 100ms, 1s, 5min or 1h, not " + Phrases.quote(config.resample()));
        }
        return new Choices(
                List.of(config.columns()),
                List.of(config.ignore()),
                config.time(),
                config.key(),
                config.tagColumn(),
                config.valueColumn(),
                new Missing(List.of(config.missing())),
                config.timeFormat(),
                zone(config.zone()),
                resample);
    }

    /** Returns choices for another recording of just these channels, which need not have the other columns. */
    Choices only(List<String> channels) {
        return new Choices(
                channels,
                List.of(),
                optional(time),
                "",
                optional(tag),
                optional(value),
                missing,
                timeFormat,
                zone,
                resample);
    }

    private static String optional(String column) {
        return column.isEmpty() ? "" : column + "?";
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name).normalized();
        } catch (DateTimeException e) {
            throw new BadInputException(
                    "zone must be a region such as Europe/Berlin, or an offset such as +01:00, not "
                            + Phrases.quote(name),
                    e);
        }
    }
}
