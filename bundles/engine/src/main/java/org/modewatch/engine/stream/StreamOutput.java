package org.modewatch.engine.stream;

import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;

/** Takes what streams produce. */
public interface StreamOutput {
    /** Drops everything. */
    StreamOutput NOWHERE = new StreamOutput() {};

    default void event(Event event) {}

    /** Hears of something that was coped with, but that the user should know. */
    default void warn(String warning) {}

    default void labels(Labels labels) {}
}
