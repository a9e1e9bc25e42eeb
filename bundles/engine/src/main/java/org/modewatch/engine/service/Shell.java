package org.modewatch.engine.service;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.osgi.annotation.versioning.ProviderType;

/** The operator's shell. Its bundle is in the feature {@code shell}, which the command line loads when it is needed. */
@ProviderType
public interface Shell {
    /** Listens on a Unix socket in {@link Home#runtime}, until the result is closed. The caller holds the home's lock. */
    Closeable serve(Home home) throws IOException;

    /**
     * Connects standard input and output to the service of {@code home}, and returns the exit status.
     *
     * @param command the one command to run, or null to read commands until the input ends
     * @throws BadInputException if no service runs there
     */
    int connect(Home home, @Nullable String command) throws IOException;
}
