package org.modewatch.cli.internal.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.modewatch.api.BadInputException;

/** Checks a file that a command is to write, so that it fails now and not after long work. */
public final class OutputFile {
    private OutputFile() {}

    /** Creates the file's folder, and refuses a file that cannot be written or is one of {@code inputs}. */
    public static void check(Path file, List<Path> inputs) throws IOException {
        Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (Files.isDirectory(file) || !Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new BadInputException(file + ": cannot be written; name a file in a folder that you may write to");
        }
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(input, file)) {
                throw new BadInputException(file + ": writing it would overwrite the input");
            }
        }
    }
}
