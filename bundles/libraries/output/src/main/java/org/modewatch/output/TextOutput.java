package org.modewatch.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Stateful;
import org.modewatch.api.Surroundings;
import org.osgi.annotation.versioning.ProviderType;

/**
 * UTF-8 text that only grows: a file, or standard output. It opens nothing until it is used, and is not thread-safe.
 *
 * <p>Restoring it undoes later rotations and cuts a file back to its length at the checkpoint, so that output which is
 * repeated after a crash is there once. A file that was removed or replaced meanwhile is left as it is.
 */
@ProviderType
public interface TextOutput extends Stateful, Closeable {
    /**
     * Returns the output that a user means by {@code path}, where {@code -} is standard output.
     *
     * @param opening how the caller's text always begins; it identifies a file that was empty at the checkpoint
     */
    static TextOutput to(String path, String opening, Rotation rotation, Surroundings surroundings) {
        if (path.isBlank()) {
            throw new BadInputException("path is empty; name a file, or - for standard output");
        }
        if (path.equals("-") && rotation.isOn()) {
            throw new BadInputException("standard output cannot be rotated; name a file, or leave out rotateMegabytes");
        }
        return path.equals("-")
                ? standard()
                : new TextFile(surroundings.resolve(path), opening, rotation, surroundings::warn);
    }

    /** Returns an output to whatever {@link System#out} is at the time of writing. */
    static TextOutput standard() {
        return new StandardOutput();
    }

    /** Sets the line that goes before the first text of each file. */
    void setHeader(String line);

    /** Returns whether a file has begun with {@code text}. Standard output cannot be read back, so never has. */
    boolean startsWith(String text) throws IOException;

    /** Adds whole lines, given as UTF-8, without allocating. */
    void append(byte[] lines, int offset, int length) throws IOException;

    /** Adds whole lines. */
    default void append(String lines) throws IOException {
        byte[] bytes = lines.getBytes(UTF_8);
        append(bytes, 0, bytes.length);
    }

    /** Makes the text so far visible to readers. */
    void flush() throws IOException;

    /** Makes the text so far survive a power cut. */
    void sync() throws IOException;
}
