package org.modewatch.cli.internal.service;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.common.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "shell", description = "Open the Gogo shell of a running service.")
public final class ShellCommand extends Subcommand {
    @Mixin
    private HomeOption homeOption = new HomeOption();

    @Option(
            names = "-c",
            paramLabel = "COMMAND",
            order = 20,
            description = "Run one command, and end with a status other than 0 if it fails.")
    private @Nullable String command;

    private int status;

    public ShellCommand(Host host) {
        super(host);
    }

    @Override
    protected void run() throws IOException {
        status = host().shell().connect(homeOption.home(), command);
    }

    @Override
    protected int status() {
        return status;
    }
}
