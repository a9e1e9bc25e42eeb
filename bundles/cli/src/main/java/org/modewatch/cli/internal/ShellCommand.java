package org.modewatch.cli.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "shell", description = "Open the Gogo shell of a running service.")
final class ShellCommand extends Subcommand {
    private final Host host;

    @Mixin
    private HomeOption homeOption = new HomeOption();

    @Option(
            names = "-c",
            paramLabel = "COMMAND",
            order = 20,
            description = "Run one command, and end with a status other than 0 if it fails.")
    private @Nullable String command;

    private int status;

    ShellCommand(Host host) {
        super(host);
        this.host = host;
    }

    @Override
    void run() throws IOException {
        status = host.shell().connect(homeOption.home(), command);
    }

    @Override
    int status() {
        return status;
    }
}
