package org.modewatch.api.detect;

import java.util.Optional;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that a detector bundle registers. */
@ConsumerType
public interface DetectorFactory {
    /**
     * Creates the detector of one stream, which may have any number of channels.
     *
     * @throws BadInputException if the settings do not go together
     */
    Detector create(Settings settings, Wiring wiring);

    /** Names the symbolizer to use unless the user chooses one; empty if the detector takes numbers. */
    default Optional<String> symbolizer() {
        return Optional.empty();
    }

    /** Says which models the detector compares with a metric; empty if it uses no metric. */
    default Optional<Comparison> comparison() {
        return Optional.empty();
    }
}
