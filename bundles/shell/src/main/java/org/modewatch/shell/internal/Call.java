package org.modewatch.shell.internal;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.service.Controls;
import org.modewatch.engine.service.Home;
import org.modewatch.engine.service.Pipeline;
import org.modewatch.output.Terminal;

/**
 * One use of a command.
 *
 * @param directory where the caller's relative paths start
 * @param home null if the caller came through another Gogo console than ours
 */
record Call(
        Plant plant,
        Arguments arguments,
        String user,
        Path directory,
        @Nullable Home home,
        PrintWriter out) {
    /** Returns the pipeline that the first argument names. */
    Pipeline pipeline() {
        return plant.pipeline(arguments.word(0));
    }

    Controls controls() {
        return pipeline().controls(user);
    }

    @Nullable
    String key() {
        return arguments.key();
    }

    Path path(int index) {
        try {
            return directory.resolve(arguments.word(index));
        } catch (InvalidPathException e) {
            throw new BadInputException("not a path: " + e.getMessage(), e);
        }
    }

    /** Prints a line that may hold users' text. */
    void say(String line) {
        out.println(Terminal.safe(line));
    }
}
