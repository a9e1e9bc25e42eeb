package org.modewatch.engine.input.cell;

import java.time.ZoneId;
import java.util.List;

/**
 * What the user said about the columns and times of an input. An empty name leaves the column to be found.
 *
 * @param resample the time between samples in nanoseconds, or 0
 */
public record Choices(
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
    /** Returns choices for another recording of just these channels, which need not have the other columns. */
    public Choices only(List<String> channels) {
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
}
