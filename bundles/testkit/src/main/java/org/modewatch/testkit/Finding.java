package org.modewatch.testkit;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.modewatch.api.detect.Findings;

/**
 * One call to {@link Findings}.
 *
 * @param position the last sample that the detector had been given
 * @param arguments those of the call, in their order
 */
public record Finding(long position, Kind kind, List<Long> arguments) {
    /** The method that was called. */
    public enum Kind {
        DRIFT,
        SUSPECT,
        SETTLE,
        REVISE,
        MERGE
    }

    @Override
    public String toString() {
        String call = arguments.stream().map(String::valueOf).collect(joining(", ", "(", ")"));
        return kind.name().toLowerCase(Locale.ROOT) + call + " at position " + position;
    }
}
