package org.modewatch.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.modewatch.engine.config.ConfigFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run the pipelines of a configuration as a live service, until it is stopped.")
final class RunCommand extends Subcommand {
    private final Host host;

    @Parameters(paramLabel = "CONFIG", description = "The YAML file. Edits are applied while it runs.")
    private Path file = Path.of("");

    @Mixin
    private HomeOption homeOption = new HomeOption();

    RunCommand(Host host) {
        super(host);
        this.host = host;
    }

    @Override
    void run() throws IOException, InterruptedException {
        ConfigFile.read(file); // before a home is made for it
        new LiveService(host, file, homeOption.home()).run(running -> {}, () -> {});
    }
}
