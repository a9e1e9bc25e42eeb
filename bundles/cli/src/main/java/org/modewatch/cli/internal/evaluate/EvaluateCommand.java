package org.modewatch.cli.internal.evaluate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.common.ModesOption;
import org.modewatch.cli.internal.common.Progress;
import org.modewatch.cli.internal.common.Recording;
import org.modewatch.cli.internal.common.StageOptions;
import org.modewatch.cli.internal.common.Subcommand;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.pipeline.TrainingFeed;
import org.modewatch.engine.stream.Recipe;
import org.modewatch.engine.stream.Training;
import org.modewatch.evaluation.Labelled;
import org.modewatch.evaluation.Parallel;
import org.modewatch.evaluation.Prediction;
import org.modewatch.evaluation.Scores;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "evaluate", description = "Score detectors against the true modes of labelled recordings.")
public final class EvaluateCommand extends Subcommand {
    @Mixin
    private LabelledInputs inputs = new LabelledInputs();

    @Option(
            names = "--detector",
            paramLabel = "NAME",
            split = ",",
            order = 10,
            description = "The algorithms to compare (default: " + Recipe.DEFAULT_DETECTOR + ").")
    private List<String> detectors = new ArrayList<>();

    @Mixin
    private ModesOption modes = new ModesOption();

    @Mixin
    private StageOptions stages = new StageOptions();

    @Option(
            names = "--margin",
            paramLabel = "SAMPLES",
            order = 40,
            description = "How far a change may be from the true one (default: 1 %% of the recording).")
    private @Nullable Integer margin;

    @Option(names = "--per-file", order = 41, description = "Show every file, not just the mean of each folder.")
    private boolean perFile;

    @Option(
            names = "--format",
            paramLabel = "table|csv",
            order = 42,
            description = "A table to read (default), or for a spreadsheet.")
    private Scoreboard.Shape shape = Scoreboard.Shape.TABLE;

    public EvaluateCommand(Host host) {
        super(host);
    }

    @Override
    protected void run() throws IOException {
        if (margin != null && margin < 0) {
            throw new BadInputException("--margin cannot be negative");
        }
        PipelineConfig base = configFor(detectors.isEmpty() ? null : detectors.get(0));
        Training training = TrainingFeed.of(base, catalog());
        List<Recipe> recipes = new ArrayList<>(List.of(Recipe.resolve(base, catalog(), training)));
        for (String other : detectors.stream().distinct().skip(1).toList()) {
            recipes.add(Recipe.resolve(configFor(other), catalog(), training));
        }
        List<Path> files = inputs.files();
        List<List<Scoreboard.Entry>> results;
        try (Progress progress = new Progress(err(), "evaluating", "file")) {
            results = Parallel.map(files, file -> {
                List<Scoreboard.Entry> entries = inputs.read(file, base, catalog())
                        .map(recording -> score(file, recording, recipes))
                        .orElse(List.of());
                progress.addOf(1, files.size());
                return entries;
            });
        }
        inputs.reportSkipped(
                IntStream.range(0, files.size())
                        .filter(i -> results.get(i).isEmpty())
                        .mapToObj(files::get)
                        .toList(),
                files.size(),
                this);
        new Scoreboard(results.stream().flatMap(List::stream).toList()).print(shape, out());
    }

    private PipelineConfig configFor(@Nullable String detector) throws IOException {
        return modes.applyTo(stages.config("evaluate", detector), catalog());
    }

    private List<Scoreboard.Entry> score(Path file, Labelled recording, List<Recipe> recipes) {
        Path folder = requireNonNull(file.toAbsolutePath().normalize().getParent());
        String data = folder.getFileName() + (perFile ? "/" + Recording.nameOf(file.toString()) : "");
        int allowed = margin == null ? Math.max(1, recording.size() / 100) : margin;
        List<Scoreboard.Entry> entries = new ArrayList<>();
        for (Recipe recipe : recipes) {
            Prediction prediction = Prediction.of(recipe, recording.samples());
            String detector = recipe.stages().get(0).plugin().name();
            entries.add(new Scoreboard.Entry(
                    new Scoreboard.Heading(data, detector, "final"),
                    Scores.of(recording.truth(), prediction.revised(), allowed)));
            entries.add(new Scoreboard.Entry(
                    new Scoreboard.Heading(data, detector, "live"),
                    Scores.of(recording.truth(), prediction.live(), allowed)));
        }
        return entries;
    }
}
