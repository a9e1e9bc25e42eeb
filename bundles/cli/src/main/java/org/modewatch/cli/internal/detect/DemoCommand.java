package org.modewatch.cli.internal.detect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.common.ModesOption;
import org.modewatch.cli.internal.common.OutputFile;
import org.modewatch.cli.internal.common.Recording;
import org.modewatch.cli.internal.common.StageOptions;
import org.modewatch.cli.internal.common.Subcommand;
import org.modewatch.cli.internal.service.LiveDemo;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.pipeline.Feed;
import org.modewatch.engine.pipeline.TrainingFeed;
import org.modewatch.engine.stream.Recipe;
import org.modewatch.engine.stream.Training;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Find the modes of a simulated compressor, and write a report to look at.")
public final class DemoCommand extends Subcommand {
    @Option(
            names = "--detector",
            paramLabel = "NAME",
            order = 10,
            description = "The algorithm (default: " + Recipe.DEFAULT_DETECTOR + ").")
    private @Nullable String detector;

    @Option(
            names = "--live",
            order = 11,
            description = "Run a simulated plant with the dashboard instead, until it is stopped.")
    private boolean live;

    @Option(
            names = "--port",
            paramLabel = "N",
            order = 12,
            description = "The dashboard's port, or 0 for any free one (default: " + LiveDemo.DEFAULT_PORT + ").")
    private @Nullable Integer port;

    @Mixin
    private ModesOption modes = new ModesOption();

    @Mixin
    private OutputOptions outputs = new OutputOptions();

    public DemoCommand(Host host) {
        super(host);
    }

    @Override
    protected void run() throws IOException, InterruptedException {
        if (live) {
            runPlant();
        } else if (port != null) {
            throw new BadInputException("--port is for the dashboard; add --live");
        } else {
            analyseCompressor();
        }
    }

    private void runPlant() throws IOException, InterruptedException {
        if (detector != null || modes.isGiven() || outputs.isAnyGiven()) {
            throw new BadInputException(
                    "--live writes no results and takes only --port; swap the detector in the dashboard");
        }
        new LiveDemo(host(), out()).run(port == null ? LiveDemo.DEFAULT_PORT : port);
    }

    private void analyseCompressor() throws IOException {
        err().println(
                        "A simulated compressor is off, unloaded or loaded, often for only minutes. modewatch sees only its sensors.");
        err().println();
        if (outputs.labels != null) {
            OutputFile.check(outputs.labels, List.of());
        }
        if (outputs.report == null) {
            outputs.report = Files.isWritable(Path.of("").toAbsolutePath())
                    ? Path.of("modewatch-demo.html")
                    : Files.createTempFile("modewatch-demo", ".html");
        }
        OutputFile.check(outputs.report, List.of());
        PipelineConfig config = modes.applyTo(new StageOptions().config("demo", detector), catalog())
                .with("source.type", "simulator")
                .with("source.signal", "compressor");
        Feed feed = Feed.resolve(catalog(), config.stage("source"));
        // A detector's symbolizer, if it has one, needs to have seen the machine's whole range, so it learns from other
        // days.
        Training otherDays = TrainingFeed.fromSource(config.with("source.seed", "2"), catalog());
        new Detection(this, config, otherDays, outputs)
                .run(List.of(new Recording("compressor", feed, null, outputs.labels)));
        out().flush();
        err().println("Now try a recording of your own: modewatch detect FILE.csv");
    }
}
