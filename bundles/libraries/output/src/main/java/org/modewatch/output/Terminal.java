package org.modewatch.output;

import java.util.regex.Pattern;

/** Keeps users' text from steering a terminal. */
public final class Terminal {
    /** Control characters, line and paragraph separators, and the marks that reverse the direction of text. */
    private static final Pattern STEERING =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    private Terminal() {}

    /** Returns {@code text} with a question mark for each control character, line ends included. */
    public static String safe(String text) {
        return STEERING.matcher(text).replaceAll("?");
    }
}
