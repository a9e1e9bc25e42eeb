package org.modewatch.engine.stream;

import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;

/** Takes what streams produce. */
public interface StreamOutput {
    /** Drops everything. */
    StreamOutput NOWHERE = new StreamOutput() {};

    default void event(Event event) {}

    default void labels(Labels labels) {}
}
