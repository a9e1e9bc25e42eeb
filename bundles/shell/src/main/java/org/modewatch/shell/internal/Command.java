package org.modewatch.shell.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.modewatch.api.BadInputException;

/**
 * One mw: command.
 *
 * @param usage its arguments, as help shows them. Counting, options and completion all follow from this line.
 * @param summary a line for the overview
 * @param details what its own help adds
 */
record Command(String name, String usage, String summary, String details, Action action) {
    private static final Pattern OPTION = Pattern.compile("\\[(--\\w+)( \\w+)?]");

    interface Action {
        void run(Call call) throws IOException;
    }

    String fullName() {
        return Commands.SCOPE + ":" + name;
    }

    String synopsis() {
        return (fullName() + " " + usage).strip();
    }

    List<String> options() {
        return OPTION.matcher(usage).results().map(option -> option.group(1)).toList();
    }

    /** Returns the placeholders of the arguments that are not options; optional ones start with a bracket. */
    List<String> parameters() {
        return Arrays.stream(OPTION.matcher(usage).replaceAll("").split(" "))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    boolean takes(int arguments) {
        List<String> parameters = parameters();
        long least = parameters.stream().filter(word -> !word.startsWith("[")).count();
        return arguments >= least && (arguments <= parameters.size() || usage.contains("..."));
    }

    BadInputException misuse(String cause) {
        return new BadInputException(cause + ". Usage: " + synopsis());
    }
}
