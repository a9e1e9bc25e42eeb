package org.modewatch.cli.internal.evaluate;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.modewatch.api.BadInputException;
import org.modewatch.cli.internal.common.Subcommand;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.evaluation.Labelled;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name labelled recordings. */
final class LabelledInputs {
    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "Recordings with a column of true modes, or folders of them.")
    private List<Path> paths = List.of();

    @Option(
            names = "--label",
            paramLabel = "COLUMN",
            order = 29,
            description = "The column of true modes (default: label).")
    private String labelColumn = "label";

    /** Returns the files, with those of each folder and its subfolders in the order of their names. */
    List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            if (!Files.isDirectory(path)) {
                files.add(path);
                continue;
            }
            try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
                tree.filter(Files::isRegularFile).sorted().forEach(files::add);
            }
        }
        return files;
    }

    String labelColumn() {
        return labelColumn;
    }

    /** Reads one of the files. One that was found in a folder and is no labelled recording gives nothing. */
    Optional<Labelled> read(Path file, PipelineConfig config, Catalog catalog) {
        try {
            return Optional.of(Labelled.read(config.withFile(file.toString()), labelColumn, catalog));
        } catch (Labelled.Unlabelled e) {
            if (paths.contains(file)) {
                throw e;
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Says which files gave nothing, and refuses to go on if that is all of them. */
    void reportSkipped(List<Path> skipped, int found, Subcommand command) {
        String reason = "could be read as a table with a column '" + labelColumn + "'";
        if (skipped.size() == found) {
            throw new BadInputException(
                    "no file " + reason + "; name one file to see why, or choose the column with --label");
        }
        if (!skipped.isEmpty()) {
            command.warn("skipped what " + reason.replace("could", "could not") + ": "
                    + skipped.stream()
                            .map(file -> String.valueOf(file.getFileName()))
                            .collect(joining(", ")));
        }
    }
}
