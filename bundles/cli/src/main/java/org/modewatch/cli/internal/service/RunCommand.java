package org.modewatch.cli.internal.service;

import java.io.IOException;
import java.nio.file.Path;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.common.Subcommand;
import org.modewatch.engine.config.ConfigFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run the pipelines of a configuration as a live service, until it is stopped.")
public final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "CONFIG", description = "The YAML file. Edits are applied while it runs.")
    private Path file = Path.of("");

    @Mixin
    private HomeOption homeOption = new HomeOption();

    public RunCommand(Host host) {
        super(host);
    }

    @Override
    protected void run() throws IOException, InterruptedException {
        ConfigFile.read(file); // before a home is made for it
        new LiveService(host(), file, homeOption.home()).run(running -> {}, () -> {});
    }
}
