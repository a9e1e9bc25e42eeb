package org.modewatch.shell.internal;

import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps the arguments of a mw: command as they were typed. Gogo would expand the {@code ${NAME}} in a setting, the
 * braces in {@code modes/{key}} and the dollar in a name, so each word reaches it in a variable instead. A word that is
 * just {@code $variable}, and everything from an operator or a parenthesis to the next statement, is left to Gogo.
 */
final class Literals {
    private static final String PIECE = "\"(?:\\\\.|[^\"\\\\])*+\"|'[^']*+'|\\\\.";
    private static final Pattern QUOTED = Pattern.compile(PIECE, Pattern.DOTALL);
    private static final Pattern COMMAND = Pattern.compile("\\s*" + Commands.SCOPE + ":\\w+");
    private static final Pattern WORD = Pattern.compile(
            "[ \\t]+(?!\\(|\\d>|#(?:\\s|$))((?:" + PIECE + "|[^\\s\"'\\\\|;&<>])++)(?=[\\s|;&<>]|$)", Pattern.DOTALL);
    private static final Pattern SEPARATOR = Pattern.compile("[ \\t]*(?:;|&&|\\|\\||\\R)");
    private static final Pattern VARIABLE = Pattern.compile("\\$[A-Za-z]\\w*");

    private Literals() {}

    /** Returns the line for Gogo, having passed the variables that it now needs to {@code variables}. */
    static String protect(String line, BiConsumer<String, String> variables) {
        StringBuilder result = new StringBuilder();
        Matcher next = COMMAND.matcher(line);
        int count = 0;
        while (skip(next, COMMAND, result)) {
            while (next.usePattern(WORD).lookingAt()) {
                String word = next.group(1);
                if (VARIABLE.matcher(word).matches()) {
                    result.append(' ').append(word);
                } else {
                    String name = "_word" + count++;
                    variables.accept(name, unquote(word));
                    result.append(" $").append(name);
                }
                next.region(next.end(), line.length());
            }
            if (!skip(next, SEPARATOR, result)) {
                break;
            }
        }
        return result.append(line, next.regionStart(), line.length()).toString();
    }

    /** Copies what matches {@code pattern}, if it comes next. */
    private static boolean skip(Matcher next, Pattern pattern, StringBuilder result) {
        if (!next.usePattern(pattern).lookingAt()) {
            return false;
        }
        result.append(next.group());
        next.region(next.end(), next.regionEnd());
        return true;
    }

    private static String unquote(String word) {
        return QUOTED.matcher(word).replaceAll(match -> {
            String piece = match.group();
            return Matcher.quoteReplacement(
                    switch (piece.charAt(0)) {
                        case '\'' -> piece.substring(1, piece.length() - 1);
                        case '"' -> piece.substring(1, piece.length() - 1).replaceAll("\\\\([\"\\\\$])", "$1");
                        default -> piece.substring(1);
                    });
        });
    }
}
