package org.modewatch.cli.internal.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.common.Subcommand;
import org.modewatch.engine.plugin.Kind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Write a Maven project for a detector of your own.")
public final class NewCommand extends Subcommand {
    private final String version;

    @Parameters(index = "0", paramLabel = "detector", description = "The kind of plugin.")
    private String kind = "";

    @Parameters(index = "1", paramLabel = "NAME", description = "Its name, such as my-detector.")
    private String name = "";

    @Option(names = "--dir", paramLabel = "DIR", description = "A new or empty folder (default: ./NAME).")
    private @Nullable Path dir;

    public NewCommand(Host host) {
        super(host);
        version = host.context().getBundle().getVersion().toString();
    }

    @Override
    protected void run() throws IOException {
        if (!kind.equals(Kind.DETECTOR.name())) {
            throw new BadInputException("there is no template for '" + kind + "'; use 'modewatch new detector NAME'");
        }
        DetectorProject project = new DetectorProject(name, version);
        refuseNameInUse();
        Path folder = dir == null ? Path.of(name) : dir;
        refuseFolderInUse(folder);
        project.write(folder, sdk());
        out().println("Wrote the detector " + name + " to " + folder + ". In that folder, try:");
        out().println();
        out().println("  mvn verify");
        out().println("  modewatch describe " + name + " --plugins target");
    }

    private void refuseNameInUse() {
        for (Kind<?> other : Kind.ALL) {
            if (catalog().names(other).contains(name)) {
                throw new BadInputException(
                        "there is already a " + other.name() + " " + name + "; choose another name");
            }
        }
    }

    private static void refuseFolderInUse(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                if (files.findAny().isPresent()) {
                    throw new BadInputException(folder + ": is not empty; name a new or empty folder with --dir");
                }
            }
        } else if (Files.exists(folder)) {
            throw new BadInputException(folder + ": is a file; name a new or empty folder with --dir");
        }
    }

    private static Path sdk() throws IOException {
        String distribution = System.getProperty("modewatch.distribution");
        if (distribution == null || !Files.isDirectory(Path.of(distribution, "sdk"))) {
            throw new IOException("the folder sdk was not found; start bin/modewatch of a complete distribution");
        }
        return Path.of(distribution, "sdk");
    }
}
