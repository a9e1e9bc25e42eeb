package org.modewatch.api.output;

import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that a sink bundle registers. */
@ConsumerType
public interface SinkFactory {
    /**
     * Creates a sink, which opens nothing until it is used: this is also called to check a configuration.
     *
     * @throws BadInputException if the settings do not go together
     */
    Sink create(Settings settings, Surroundings surroundings);
}
