package org.modewatch.api.input;

import java.util.List;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that a format bundle registers. Users write its settings among those of the source. */
@ConsumerType
public interface FormatFactory {
    /**
     * Creates a format.
     *
     * @throws BadInputException if the settings do not go together
     */
    Format create(Settings settings);

    /** Returns the endings of the names of files in this format, in lower case and without the dot. */
    List<String> extensions();
}
