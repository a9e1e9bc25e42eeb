package org.modewatch.cli.internal.evaluate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.common.OutputFile;
import org.modewatch.cli.internal.common.Progress;
import org.modewatch.cli.internal.common.StageOptions;
import org.modewatch.cli.internal.common.Subcommand;
import org.modewatch.engine.config.ConfigText;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.stream.Recipe;
import org.modewatch.evaluation.Labelled;
import org.modewatch.evaluation.Tuner;
import org.modewatch.output.Table;
import org.modewatch.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "tune", description = "Search a detector's settings on labelled recordings, and write a configuration.")
public final class TuneCommand extends Subcommand {
    @Mixin
    private LabelledInputs inputs = new LabelledInputs();

    @Option(
            names = "--detector",
            paramLabel = "NAME",
            order = 10,
            description = "The algorithm (default: " + Recipe.DEFAULT_DETECTOR + ").")
    private @Nullable String detector;

    @Mixin
    private StageOptions stages = new StageOptions();

    @Option(
            names = "--search",
            paramLabel = "STAGE.KEY",
            split = ",",
            order = 40,
            description = "The settings to search (default: all numbers that are not set).")
    private List<String> keys = new ArrayList<>();

    @Option(names = "--trials", paramLabel = "N", order = 41, description = "How many settings to try (default: 200).")
    private int trials = 200;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 42,
            description = "The same seed gives the same search (default: 1).")
    private long seed = 1;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE",
            order = 43,
            description = "Where the configuration goes (default: standard output).")
    private @Nullable Path file;

    public TuneCommand(Host host) {
        super(host);
    }

    @Override
    protected void run() throws IOException {
        if (trials < 1) {
            throw new BadInputException("--trials must be at least 1");
        }
        PipelineConfig config = stages.config("tuned", detector);
        List<Path> files = inputs.files();
        if (file != null) {
            OutputFile.check(file, files);
        }
        Map<Path, Labelled> recordings = new LinkedHashMap<>();
        files.forEach(
                path -> inputs.read(path, config, catalog()).ifPresent(recording -> recordings.put(path, recording)));
        inputs.reportSkipped(
                files.stream().filter(path -> !recordings.containsKey(path)).toList(), files.size(), this);

        Tuner tuner = new Tuner(config, catalog(), keys, List.copyOf(recordings.values()));
        err().println("Searching " + String.join(", ", tuner.keys()));
        Tuner.Result result;
        try (Progress progress = new Progress(err(), "tuning", "trial")) {
            result = tuner.search(trials, seed, best -> progress.addOf(1, trials));
        }
        report(result);
        String yaml = ConfigText.of(
                portable(result.config(), recordings.keySet().iterator().next()));
        if (file == null) {
            out().print(yaml);
        } else {
            Files.writeString(file, yaml);
            err().println("Use it with: modewatch detect FILE --config " + Terminal.safe(file.toString()));
        }
    }

    /** Makes the pipeline work from any folder, and on recordings with or without labels. */
    private PipelineConfig portable(PipelineConfig tuned, Path recording) {
        String ignored = tuned.values().get("source.ignore");
        String training = tuned.values().get(PipelineConfig.TRAIN);
        PipelineConfig config = tuned.withFile(
                        recording.toAbsolutePath().normalize().toString())
                .with("source.ignore", (ignored == null ? "" : ignored + ",") + inputs.labelColumn() + "?");
        return training == null
                ? config
                : config.with(
                        PipelineConfig.TRAIN,
                        Path.of(training).toAbsolutePath().normalize().toString());
    }

    private void report(Tuner.Result result) {
        new Table("lrrrr")
                .row("ARI", "searched, live", "final", "held out, live", "final")
                .row(cells("before", result.searchedBefore(), result.heldOutBefore()))
                .row(cells("tuned", result.searchedAfter(), result.heldOutAfter()))
                .print(err());
        if (result.heldOutAfter().overall() < result.heldOutBefore().overall()) {
            warn("the tuned settings do worse on the held-out data; give more recordings, or search fewer settings");
        }
    }

    private static List<String> cells(String title, Tuner.Fitness searched, Tuner.Fitness heldOut) {
        Stream<String> scores = Stream.of(searched.live(), searched.revised(), heldOut.live(), heldOut.revised())
                .map(score -> String.format(Locale.ROOT, "%.3f", score));
        return Stream.concat(Stream.of(title), scores).toList();
    }
}
