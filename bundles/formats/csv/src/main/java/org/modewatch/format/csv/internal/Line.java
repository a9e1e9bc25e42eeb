package org.modewatch.format.csv.internal;

import java.util.regex.Pattern;
import org.modewatch.api.BadInputException;

/** A line that is kept while looking ahead. It holds line ends only within quotes. */
record Line(long number, String text) {
    private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*(#+|//)\\s*");
    /** A spreadsheet's error value, or the name of a column of row numbers. */
    private static final Pattern CELL =
            Pattern.compile("\\s*(#(N/A|NV|[A-Z/0]+[!?])\\s*([,;|\\s]|$)|#[,;|\t]\"?\\p{L})");

    boolean isComment() {
        return COMMENT_MARK.matcher(text).lookingAt() && !CELL.matcher(text).lookingAt();
    }

    Line uncommented() {
        return isComment() ? new Line(number, COMMENT_MARK.matcher(text).replaceFirst("")) : this;
    }

    /** Returns whether the line holds nothing but spaces, quotes and usual delimiters. */
    boolean isBlank() {
        return text.chars().allMatch(c -> c <= ' ' || ",;|\"".indexOf(c) >= 0);
    }

    boolean isContent() {
        return !isBlank() && !isComment();
    }

    static BadInputException fault(long number, String cause) {
        return new BadInputException("line " + number + ": " + cause);
    }
}
