package org.modewatch.cli.internal.evaluate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Rows;
import org.modewatch.api.input.Source;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.common.OutputFile;
import org.modewatch.cli.internal.common.Subcommand;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.pipeline.Place;
import org.modewatch.engine.plugin.Kind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "simulate", description = "Write a test signal as CSV, with its true modes in the column 'label'.")
public final class SimulateCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "SIGNAL",
            description = "See 'modewatch describe simulator' (default: pump).")
    private String signal = "pump";

    @Option(names = "--seed", paramLabel = "N", order = 10, description = "The same seed gives the same samples.")
    private @Nullable String seed;

    @Option(
            names = "--samples",
            paramLabel = "N",
            order = 11,
            description = "How many (default: the signal's natural length).")
    private @Nullable String samples;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 12,
            description = "Another setting of the simulator. Repeatable.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE",
            order = 13,
            description = "Where it goes (default: standard output).")
    private @Nullable Path file;

    public SimulateCommand(Host host) {
        super(host);
    }

    @Override
    protected void run() throws IOException, InterruptedException {
        Map<String, String> values = new HashMap<>(Map.of("signal", signal, "label", "true"));
        values.compute("seed", (key, absent) -> seed);
        values.compute("samples", (key, absent) -> samples);
        settings.forEach((key, value) -> values.put(key.replaceFirst("^source\\.", ""), value));
        PipelineConfig config = PipelineConfig.empty("simulate");
        for (Map.Entry<String, String> value : values.entrySet()) {
            config = config.with("source." + value.getKey(), value.getValue());
        }
        Place place = Place.of(config);
        Source source = Stage.resolve(catalog(), Kind.SOURCE, config.stage("source"), "simulator")
                .create((factory, chosen) -> factory.create(chosen, place));
        if (file == null) {
            source.run(new Printer(out()));
            return;
        }
        OutputFile.check(file, List.of());
        try (OutputStream plain = Files.newOutputStream(file);
                OutputStream bytes = file.toString().endsWith(".gz") ? new GZIPOutputStream(plain) : plain;
                PrintWriter out = new PrintWriter(bytes, false, UTF_8)) {
            source.run(new Printer(out));
        }
    }

    /** The simulator's cells are numbers and times, so none needs quoting. */
    private record Printer(PrintWriter out) implements Intake {
        private static final int ROWS_PER_CHECK = 4096;

        @Override
        public void read(String name, Rows rows) throws IOException {
            int width = rows.columns().size();
            out.print(String.join(",", rows.columns()) + "\n");
            for (long row = 1; rows.next(); row++) {
                out.print(IntStream.range(0, width).mapToObj(rows::text).collect(joining(",", "", "\n")));
                if (row % ROWS_PER_CHECK == 0 || !rows.ready()) {
                    flush();
                }
            }
            flush();
        }

        @Override
        public void read(String name, InputStream bytes) {
            throw new UnsupportedOperationException("a simulator delivers rows");
        }

        @Override
        public void progress(double share) {}

        private void flush() throws IOException {
            if (out.checkError()) {
                throw new IOException("the output is closed or its disk is full");
            }
        }
    }
}
