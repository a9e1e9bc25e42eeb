package org.modewatch.engine.service;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.modewatch.engine.config.StageConfig;
import org.osgi.annotation.versioning.ProviderType;

/** The HTTP server. Its bundle is in the feature {@code web}, which is loaded only if the configuration asks for it. */
@ProviderType
public interface Web {
    /**
     * Checks the section {@code web} without listening, and returns the address that it asks for.
     *
     * @param folder what relative paths start from
     */
    URI check(StageConfig section, Path folder);

    /**
     * Listens as the section says, in place of any earlier one, and returns the address.
     *
     * @throws BadInputException if the section is wrong or its port is taken; an earlier server then goes on
     */
    URI serve(StageConfig section, Path folder) throws IOException;

    /** Stops listening, if it does. */
    void stop() throws IOException;
}
