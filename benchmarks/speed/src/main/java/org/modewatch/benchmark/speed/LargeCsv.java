package org.modewatch.benchmark.speed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.modewatch.api.Settings;
import org.modewatch.api.input.Format;
import org.modewatch.api.input.Rows;
import org.modewatch.benchmark.papers.ClassPathCatalog;
import org.modewatch.benchmark.probe.Vibration;
import org.modewatch.engine.plugin.Kind;

/** Writes a large file. As a program, it only parses that file's numbers, with the format {@code csv}. */
public final class LargeCsv {
    static final int CHANNELS = 8;

    private LargeCsv() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Format csv = new ClassPathCatalog().get(Kind.FORMAT, "csv").factory().create(Settings.DEFAULTS);
        double sum = 0;
        try (InputStream bytes = Files.newInputStream(Path.of(arguments[0]));
                Rows rows = csv.open(bytes)) {
            while (rows.next()) {
                for (int column = 0; column < CHANNELS; column++) {
                    sum += rows.number(column);
                }
            }
        }
        System.out.println(sum);
    }

    static Path write(Path file, int visit, long leastBytes) throws IOException {
        double[] values = Vibration.of(CHANNELS, 2, visit);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < values.length; i++) {
            text.append(String.format(Locale.ROOT, "%.6f", values[i])).append((i + 1) % CHANNELS == 0 ? '\n' : ',');
        }
        byte[] round = text.toString().getBytes(UTF_8);
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(IntStream.range(0, CHANNELS)
                    .mapToObj(channel -> "x" + channel)
                    .collect(joining(",", "", "\n"))
                    .getBytes(UTF_8));
            for (long written = 0; written < leastBytes; written += round.length) {
                out.write(round);
            }
        }
        return file;
    }
}
