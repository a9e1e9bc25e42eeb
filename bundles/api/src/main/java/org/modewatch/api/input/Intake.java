package org.modewatch.api.input;

import java.io.IOException;
import java.io.InputStream;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes a source's input, on the source's thread. Calls block while the pipeline is behind, so nothing is dropped. The
 * user's column options (channels, time, key) are applied here, and are no concern of a source.
 */
@ProviderType
public interface Intake {
    /**
     * Decodes {@code bytes} to their end, and leaves them open.
     *
     * @param name names the input in messages; unless the user chose a format, its ending does
     */
    void read(String name, InputStream bytes) throws IOException;

    /**
     * Takes {@code rows} to their end, and leaves them open.
     *
     * @param name names the input in messages
     */
    void read(String name, Rows rows) throws IOException;

    /** Says which share of the input, from 0 to 1, has been read. Optional. */
    void progress(double share);
}
