package org.modewatch.decoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.modewatch.api.input.Rows;

/** A temporary copy of a stream, for formats whose index is at the end. */
public final class SpooledFile {
    private SpooledFile() {}

    /** Opens a file, and keeps it open for as long as the rows need it. */
    @FunctionalInterface
    public interface Opener {
        Rows open(Path file) throws IOException;
    }

    /**
     * Copies {@code bytes} to a file and opens that. The file is unlinked as soon as it is open, so that not even a
     * killed process leaves it behind; where the system forbids this, the rows must {@link #remove} it when closed.
     */
    public static Rows open(InputStream bytes, Opener opener) throws IOException {
        Path file = Files.createTempFile("modewatch-input-", ".tmp");
        try {
            try (OutputStream copy = Files.newOutputStream(file)) {
                bytes.transferTo(copy);
            }
            return opener.open(file);
        } finally {
            remove(file);
        }
    }

    /** Removes {@code file} now if possible, or else when Java ends. */
    public static void remove(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException stillOpen) {
            file.toFile().deleteOnExit();
        }
    }
}
