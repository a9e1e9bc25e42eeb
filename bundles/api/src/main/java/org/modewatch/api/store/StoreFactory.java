package org.modewatch.api.store;

import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that a store bundle registers. */
@ConsumerType
public interface StoreFactory {
    /**
     * Creates a store, which opens nothing until it is used: this is also called to check a configuration.
     *
     * @throws BadInputException if the settings do not go together
     */
    Store create(Settings settings, Surroundings surroundings);
}
