package org.modewatch.engine.pipeline;

import java.util.Optional;
import org.modewatch.api.Surroundings;
import org.modewatch.api.Vitals;

/** Hears how the plugins of a pipeline are doing. Its methods are those of {@link Surroundings}. Thread-safe. */
@FunctionalInterface
public interface Monitor {
    void warn(String message);

    default void stalled(String part, String reason) {}

    default Optional<Vitals> vitals() {
        return Optional.empty();
    }
}
