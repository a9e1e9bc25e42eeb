package org.modewatch.api.detect;

import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that a metachange bundle registers. */
@ConsumerType
public interface MetachangeFactory {
    /**
     * Creates the stage for one recording of one stream, which may have any number of channels.
     *
     * @throws BadInputException if the settings do not go together
     */
    Metachange create(Settings settings, int channels);
}
