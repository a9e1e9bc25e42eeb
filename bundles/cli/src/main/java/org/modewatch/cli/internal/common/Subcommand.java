package org.modewatch.cli.internal.common;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share: help, extra plugins, and the two output streams. */
@Command(sortOptions = false)
public abstract class Subcommand implements Callable<Integer> {
    private final Host host;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = 1000,
            description = "Also load the bundles in this folder.")
    private @Nullable Path plugins;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 1001,
            description = "Show this help.")
    boolean help;

    protected Subcommand(Host host) {
        this.host = host;
    }

    /** Does the command's job. */
    protected abstract void run() throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        if (plugins != null) {
            install(plugins);
        }
        run();
        return status();
    }

    /** Returns the exit status of a run that did not throw. */
    protected int status() {
        return 0;
    }

    protected final Host host() {
        return host;
    }

    public final Catalog catalog() {
        return host.catalog();
    }

    /** Returns where results go. */
    public final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** Returns where progress and remarks go. */
    public final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    public final void warn(String message) {
        err().println("modewatch: " + Terminal.safe(message));
    }

    /** Loads the bundles in a folder, and refuses any that cannot be loaded. */
    protected final void install(Path folder) throws IOException {
        new PluginFolder(host.context(), folder, (jar, fault) -> {
                    throw new BadInputException(jar + ": " + fault);
                })
                .load();
    }
}
