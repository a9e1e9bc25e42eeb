package org.modewatch.decoding;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.modewatch.api.BadInputException;

/** Words for what is wrong with an input. */
public final class Faults {
    private static final int LONGEST_QUOTE = 80;

    private Faults() {}

    /** A call of a library that reads a local file. */
    @FunctionalInterface
    public interface Decoding<T> {
        T run() throws IOException;
    }

    /**
     * Runs {@code decoding}, and blames the file for any failure. Libraries meet damage with all kinds of exceptions,
     * and allocate whatever a damaged length field asks for.
     */
    public static <T> T blamingFile(String kind, Decoding<T> decoding) {
        try {
            return decoding.run();
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw new BadInputException("the " + kind + " is damaged or cut short; copy or export it again", e);
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    "the " + kind + " is damaged, or needs more memory than Java has; raise -Xmx in JAVA_OPTS", e);
        }
    }

    /** Returns text from the input in quotes, short and on one line. */
    public static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + start.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "'";
    }

    /** Returns the first few of {@code names}, quoted. */
    public static String quote(List<String> names) {
        int shown = Math.min(names.size(), 10);
        return names.stream().limit(shown).map(Faults::quote).collect(Collectors.joining(", "))
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
    }
}
