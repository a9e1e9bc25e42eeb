package org.modewatch.api.input;

import java.io.IOException;
import java.util.Optional;
import org.modewatch.api.output.Event;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes input that cannot be read again, such as a broker's messages. A source adds what has arrived, calls
 * {@link #secure}, and only then acknowledges it. A reading that comes twice is recognised by its time. Thread-safe.
 */
@ProviderType
public interface Mailbox {
    /** The most bytes in a message. */
    int LARGEST_MESSAGE = 4 << 20;

    /**
     * Adds a message: a number, a JSON object of channels or an array of these, unless the user chose another format. One
     * that cannot be read is {@linkplain #reject rejected} as a whole.
     *
     * @param origin names it for the user, as its topic does
     * @param key the machine, unless the user chose a field for that; {@link Event#DEFAULT_KEY} where there is only one
     * @param channel the tag whose value this is, where each comes in a message of its own; otherwise empty
     * @return why it was rejected, if it was
     */
    Optional<String> add(String origin, String key, String channel, byte[] message) throws IOException;

    /** Adds values that the source has decoded itself. */
    void add(String origin, Reading reading) throws IOException;

    /** Returns the number that stands for a text such as "ON", as it would in a file; NaN if it means a missing value. */
    double valueOf(String text);

    /** Counts a message that cannot be used, and keeps it aside with the reason. */
    void reject(String origin, byte[] message, String reason) throws IOException;

    /**
     * Returns when all that was added will survive a crash. This waits for the disk, so add many messages first. It blocks
     * while the pipeline is behind. If it throws, the source must end its run with that exception.
     *
     * @param position the source's own mark of how far it has got, which is stored with the readings; may be empty
     */
    void secure(String position) throws IOException;

    /** Returns the position that was last secured, also before a restart, or an empty text. */
    String position();
}
