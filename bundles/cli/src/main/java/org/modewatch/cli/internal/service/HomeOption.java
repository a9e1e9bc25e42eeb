package org.modewatch.cli.internal.service;

import java.nio.file.Path;
import org.modewatch.engine.service.Home;
import picocli.CommandLine.Option;

/** The option that names a service's home. */
final class HomeOption {
    @Option(
            names = "--home",
            paramLabel = "DIR",
            order = 10,
            description =
                    "Where the service keeps its state, plugins/ and the shell's socket (default: modewatch-home).")
    private Path folder = Path.of("modewatch-home");

    Home home() {
        return new Home(folder.toAbsolutePath().normalize());
    }
}
