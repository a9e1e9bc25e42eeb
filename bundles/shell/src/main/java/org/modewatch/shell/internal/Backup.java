package org.modewatch.shell.internal;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.service.Home;
import org.modewatch.engine.service.Pipeline;
import org.modewatch.output.Words;

/** Copies a running home into a folder that can then serve as one. */
final class Backup {
    static final Command COMMAND =
            new Command("backup", "DIR", "Copy all that the service has learned, while it runs.", """
            DIR must be new or empty. It gets a checkpoint and the overrides of every pipeline, the
            plugins and the audit log. To restore: modewatch run CONFIG --home DIR""", Backup::run);

    private Backup() {}

    private static void run(Call call) throws IOException {
        Home home = call.home();
        Home copy = new Home(call.path(0).normalize());
        if (home != null
                && copy.root().startsWith(home.plugins().toAbsolutePath().normalize())) {
            throw new BadInputException(
                    copy.root() + " is among the plugins that it would hold; choose another folder");
        }
        createEmpty(copy.root());
        List<Pipeline> pipelines = call.plant().pipelines();
        List<String> missed = new ArrayList<>();
        for (Pipeline pipeline : pipelines) {
            try {
                pipeline.controls(call.user()).backup(copy.root());
            } catch (BadInputException e) {
                missed.add(pipeline.name() + " (" + e.getMessage() + ")");
            }
        }
        if (home != null) {
            copyTree(home.plugins(), copy.plugins());
            copyTree(home.audit(), copy.audit());
        }
        if (!missed.isEmpty()) {
            throw new BadInputException("the backup in " + copy.root() + " lacks " + String.join(", ", missed));
        }
        call.say("Backed up " + Words.count(pipelines.size(), "pipeline") + " to " + copy.root());
    }

    private static void createEmpty(Path folder) throws IOException {
        try (Stream<Path> content = Files.list(Files.createDirectories(folder))) {
            if (content.findAny().isPresent()) {
                throw new BadInputException(folder + " is not empty; a backup needs a new or empty folder");
            }
        }
    }

    private static void copyTree(Path from, Path to) throws IOException {
        if (!Files.exists(from)) {
            return;
        }
        try (Stream<Path> files = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
    }
}
