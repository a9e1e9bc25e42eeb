package org.modewatch.api.input;

import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that a source bundle registers. */
@ConsumerType
public interface SourceFactory {
    /**
     * Creates a source, which opens nothing until it runs.
     *
     * @throws BadInputException if the settings do not go together
     */
    Source create(Settings settings, Surroundings surroundings);
}
