package org.modewatch.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.modewatch.api.BadInputException;
import org.modewatch.api.output.Event;
import org.modewatch.engine.book.Segment;
import org.modewatch.output.Csv;

/** Writes the live and final mode of every sample. */
final class LabelsFile {
    private LabelsFile() {}

    /** Fails now, and not after a long analysis, if the file cannot be written. */
    static void check(Path file) throws IOException {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (Files.isDirectory(file) || !Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new BadInputException(
                    file + ": the labels cannot be written there; name a file in a folder that you may write to");
        }
    }

    static void write(Recording recording, Path file, Transcript transcript) throws IOException {
        boolean keyed = !transcript.keys().equals(List.of(recording.stream(Event.DEFAULT_KEY)));
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(keyed ? "index,live,final,steady,key\n" : "index,live,final,steady\n");
            transcript.replay((stream, run) -> {
                String end = keyed ? "," + Csv.line(stream.key()) : "\n";
                for (Segment part : stream.segments(run)) {
                    String labels = "," + run.live() + "," + part.mode() + "," + (run.steady() ? 1 : 0) + end;
                    for (long index = part.start(); index < part.end(); index++) {
                        out.write(index + labels);
                    }
                }
            });
        }
    }
}
