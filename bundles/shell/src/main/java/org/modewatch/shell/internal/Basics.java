package org.modewatch.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;

/** What Gogo's console bundles would add. They are left out because they take over standard input. */
final class Basics {
    static final String SCOPE = "sh";

    private Basics() {}

    /** Copies the lines of standard input that match a pattern. */
    static @Nullable Object grep(List<String> words) throws IOException {
        String options = words.isEmpty() ? "" : String.join("", words.subList(0, words.size() - 1));
        if (words.isEmpty() || !options.matches("(-[iv]+)*")) {
            throw new BadInputException("usage: COMMAND | grep [-i] [-v] PATTERN");
        }
        Predicate<String> matches =
                compile(words.get(words.size() - 1), options.contains("i")).asPredicate();
        PrintWriter out = Commands.output();
        try (BufferedReader in =
                new BufferedReader(new InputStreamReader(Process.Utils.current().in(), UTF_8))) {
            in.lines()
                    .filter(options.contains("v") ? matches.negate() : matches)
                    .forEach(out::println);
        }
        out.flush();
        return null;
    }

    private static Pattern compile(String pattern, boolean anyCase) {
        try {
            return Pattern.compile(pattern, anyCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
        } catch (PatternSyntaxException e) {
            throw new BadInputException("grep: '" + pattern + "' is no regular expression: " + e.getDescription(), e);
        }
    }
}
