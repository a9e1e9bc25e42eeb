package org.modewatch.api.detect;

import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that a symbolizer bundle registers. */
@ConsumerType
public interface SymbolizerFactory {
    /**
     * Creates the symbolizer of one stream, which may have any number of channels.
     *
     * @throws BadInputException if the settings do not go together
     */
    Symbolizer create(Settings settings, int channels);
}
