package org.modewatch.api.input;

import java.io.IOException;
import java.io.InputStream;
import org.modewatch.api.BadInputException;
import org.osgi.annotation.versioning.ConsumerType;

/** Decodes bytes into rows, for any source. */
@ConsumerType
@FunctionalInterface
public interface Format {
    /**
     * Starts to decode {@code bytes}. A format reads no further ahead than it must, since they may arrive slowly.
     *
     * @throws BadInputException if the bytes are not in this format
     */
    Rows open(InputStream bytes) throws IOException;
}
