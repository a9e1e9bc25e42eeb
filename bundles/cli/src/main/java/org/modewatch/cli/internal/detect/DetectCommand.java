package org.modewatch.cli.internal.detect;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.common.ModesOption;
import org.modewatch.cli.internal.common.OutputFile;
import org.modewatch.cli.internal.common.Recording;
import org.modewatch.cli.internal.common.StageOptions;
import org.modewatch.cli.internal.common.Subcommand;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.pipeline.Feed;
import org.modewatch.engine.pipeline.TrainingFeed;
import org.modewatch.engine.stream.Recipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "detect", description = "Find the modes of a recording.")
public final class DetectCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A table with a row per sample; may be gzipped; - is standard input.")
    private List<String> files = List.of();

    @Option(
            names = "--detector",
            paramLabel = "NAME",
            order = 10,
            description = "The algorithm (default: " + Recipe.DEFAULT_DETECTOR + "); see 'modewatch list'.")
    private @Nullable String detector;

    @Mixin
    private ModesOption modes = new ModesOption();

    @Mixin
    private StageOptions stages = new StageOptions();

    @Mixin
    private OutputOptions outputs = new OutputOptions();

    public DetectCommand(Host host) {
        super(host);
    }

    @Override
    protected void run() throws IOException {
        PipelineConfig config = modes.applyTo(stages.config("detect", detector), catalog());
        List<Recording> recordings = new ArrayList<>();
        Map<String, String> fileByName = new HashMap<>();
        for (String file : files) {
            Feed feed = Feed.resolve(catalog(), config.withFile(file).stage("source"));
            String name = files.size() == 1 ? null : Recording.nameOf(file);
            Path labels =
                    outputs.labels == null || name == null ? outputs.labels : outputs.labels.resolve(name + ".csv");
            String twin = fileByName.put(String.valueOf(name), file);
            if (twin != null && (labels != null || outputs.store != null)) {
                throw new BadInputException(
                        twin + " and " + file + " would both be kept as '" + name + "'; rename one");
            }
            if (labels != null) {
                OutputFile.check(labels, files.stream().map(Path::of).toList());
            }
            recordings.add(new Recording(Recording.titleOf(file), feed, twin == null ? name : file, labels));
        }
        if (outputs.report != null) {
            OutputFile.check(outputs.report, files.stream().map(Path::of).toList());
        }
        new Detection(this, config, TrainingFeed.of(config, catalog()), outputs).run(recordings);
    }
}
