package org.modewatch.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.modewatch.api.output.Event;
import org.modewatch.engine.book.Segment;
import org.modewatch.output.Csv;

/** Writes the live and final mode of every sample. */
final class LabelsFile {
    private LabelsFile() {}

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
