package org.modewatch.format.csv.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.modewatch.api.BadInputException;

/** Finds the character between cells. */
final class Delimiters {
    /** A tie goes to the first, as a comma is the likeliest to be part of a name. */
    private static final String USUAL = "\t;,";

    private Delimiters() {}

    /** Returns the delimiter that a user's setting means, or nothing if it is to be detected. */
    static Optional<Character> parse(String setting) {
        return switch (setting) {
            case "auto" -> Optional.empty();
            case "tab", "\\t", "\t" -> Optional.of('\t');
            default -> {
                if (!setting.matches("[ -~&&[^\"]]")) {
                    throw new BadInputException(
                            "delimiter must be auto, tab or one ASCII character other than a quote, not '" + setting
                                    + "'");
                }
                yield Optional.of(setting.charAt(0));
            }
        };
    }

    /** Returns the most frequent usual delimiter outside the header's quotes, and leaves the header unread. */
    static char detect(BufferedInputStream bytes) throws IOException {
        bytes.mark(RowScanner.MAX_ROW_BYTES);
        int[] counts = countInHeader(bytes);
        bytes.reset();
        int best = 0;
        for (int i = 1; i < counts.length; i++) {
            best = counts[i] > counts[best] ? i : best;
        }
        return counts[best] == 0 ? ',' : USUAL.charAt(best);
    }

    private static int[] countInHeader(InputStream bytes) throws IOException {
        int[] counts = new int[USUAL.length()];
        Quoting quoting = Quoting.CELL_START;
        boolean blank = true;
        for (int left = RowScanner.MAX_ROW_BYTES; left > 0; left--) {
            int next = bytes.read();
            boolean outside = quoting != Quoting.INSIDE;
            boolean lineEnd = next == '\n' || next == '\r';
            if (next < 0 || (outside && lineEnd && !blank)) {
                break;
            }
            int usual = USUAL.indexOf(next);
            if (outside && usual >= 0) {
                counts[usual]++;
            }
            blank &= lineEnd || next == ' ';
            quoting = quoting.after(next == '"', lineEnd || usual >= 0);
        }
        return counts;
    }
}
