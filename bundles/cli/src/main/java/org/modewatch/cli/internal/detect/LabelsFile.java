package org.modewatch.cli.internal.detect;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongSupplier;
import org.modewatch.api.output.Event;
import org.modewatch.cli.internal.common.Recording;
import org.modewatch.engine.book.Segment;
import org.modewatch.engine.sample.Samples;
import org.modewatch.output.Csv;

/** Writes the live and final mode of every sample. */
final class LabelsFile {
    private LabelsFile() {}

    static void write(Recording recording, Path file, Transcript transcript, boolean withTimes) throws IOException {
        boolean keyed = !transcript.keys().equals(List.of(recording.stream(Event.DEFAULT_KEY)));
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("index,live,final,steady" + (withTimes ? ",time" : "") + (keyed ? ",key\n" : "\n"));
            LongSupplier times = transcript.times();
            transcript.replay((stream, run) -> {
                String end = keyed ? "," + Csv.line(stream.key()) : "\n";
                for (Segment part : stream.segments(run)) {
                    String labels = "," + run.live() + "," + part.mode() + "," + (run.steady() ? 1 : 0);
                    for (long index = part.start(); index < part.end(); index++) {
                        out.write(index + labels + (withTimes ? "," + Samples.instant(times.getAsLong()) : "") + end);
                    }
                }
            });
        }
    }
}
