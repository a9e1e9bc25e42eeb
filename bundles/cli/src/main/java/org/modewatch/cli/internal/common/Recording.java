package org.modewatch.cli.internal.common;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.output.Event;
import org.modewatch.engine.pipeline.Feed;

/**
 * One input of {@code detect}.
 *
 * @param title names it for the user
 * @param name tells its streams from those of other inputs; null if it is the only one
 * @param labels where its labels go, if anywhere
 */
public record Recording(
        String title,
        Feed feed,
        @Nullable String name,
        @Nullable Path labels) {
    public static String titleOf(String file) {
        return file.equals("-") ? "standard input" : file;
    }

    /** Returns a file's name without folder and endings, such as "pump" for "data/pump.csv.gz". */
    public static String nameOf(String file) {
        String name = String.valueOf(Path.of(file).getFileName());
        return name.replaceFirst("(?i)\\.gz$", "").replaceFirst("(?<=.)\\.\\p{Alpha}\\w*$", "");
    }

    /** Returns the key of the stream for the rows with {@code key}. */
    public String stream(String key) {
        if (name == null) {
            return key;
        }
        return key.equals(Event.DEFAULT_KEY) ? name : name + "/" + key;
    }

    /** Names one of its streams for the user. */
    public String title(String stream) {
        return stream.equals(stream(Event.DEFAULT_KEY))
                ? title
                : title + ", " + stream.substring(name == null ? 0 : name.length() + 1);
    }
}
