package org.modewatch.api.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.modewatch.api.BadInputException;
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

    /**
     * Says that the input which follows can be read again from its start, under the name {@code bookmark}. If that is the
     * {@link #lastBookmark}, the samples that were processed before are skipped when they come again. A source that never
     * calls this is taken to deliver only new samples.
     *
     * @return how many samples will be skipped
     */
    default long bookmark(String bookmark) {
        return 0;
    }

    /** Returns the bookmark of the input that was being read when the pipeline or this source last stopped. */
    default Optional<String> lastBookmark() {
        return Optional.empty();
    }

    /**
     * Says that the input which follows has no end in sight. Its rows are then passed on as they arrive, and never held
     * back to be sorted or to learn more about the columns.
     */
    default void live() {}

    /** Returns where a source puts input that it cannot read again. Such a source uses neither {@code read} nor bookmarks. */
    default Mailbox mailbox() throws IOException {
        throw new BadInputException("this source delivers messages, which only the service can take; use 'run'");
    }

    /** Says why no input is coming, as while connecting, for the pipeline's status. An empty text ends that, as input does.
     * A source of messages says so once it listens; until then, for a few seconds, the pipeline shows as starting. */
    default void stalled(String reason) {}

    /** Says which share of the input, from 0 to 1, has been read. Optional. */
    void progress(double share);
}
