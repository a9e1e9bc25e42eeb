package org.modewatch.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** The scripts, styles and templates that the report and the dashboard share. */
public final class Assets {
    private static final Pattern NAME = Pattern.compile("[\\w-]+(\\.[a-z]+)+");

    private Assets() {}

    /** Returns the file with this plain name, if there is one. */
    public static Optional<byte[]> read(String name) {
        if (!NAME.matcher(name).matches()) {
            return Optional.empty();
        }
        try (InputStream bytes = Assets.class.getResourceAsStream("assets/" + name)) {
            return bytes == null ? Optional.empty() : Optional.of(bytes.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(String name) {
        return new String(
                read(name).orElseThrow(() -> new IllegalStateException(name + " is not in the bundle")), UTF_8);
    }
}
