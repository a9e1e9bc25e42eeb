package org.modewatch.launcher;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleException;

/** Runs the command line inside a framework of its own. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException, BundleException {
        String distribution =
                requireNonNull(System.getProperty("modewatch.distribution"), "start this with bin/modewatch");
        System.exit(run(Path.of(distribution), arguments));
    }

    /** Runs one command on the bundles of {@code distribution}, and returns its exit status. */
    static int run(Path distribution, String... arguments) throws IOException, BundleException {
        try (Platform platform = new Platform()) {
            platform.load(distribution.resolve("bundles"));
            Optional<ToIntFunction<String[]>> command = platform.commandLine();
            if (command.isEmpty()) {
                System.err.println("modewatch: the command line did not start; is " + distribution + " complete?");
                return 1;
            }
            return command.get().applyAsInt(arguments);
        }
    }
}
