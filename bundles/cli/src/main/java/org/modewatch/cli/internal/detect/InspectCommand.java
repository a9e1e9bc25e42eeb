package org.modewatch.cli.internal.detect;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modewatch.api.BadInputException;
import org.modewatch.cli.internal.common.Host;
import org.modewatch.cli.internal.common.InputFlags;
import org.modewatch.cli.internal.common.Progress;
import org.modewatch.cli.internal.common.Recording;
import org.modewatch.cli.internal.common.Subcommand;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.pipeline.Feed;
import org.modewatch.engine.pipeline.Place;
import org.modewatch.engine.sample.Samples;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Show how a file is understood, without looking for modes.")
public final class InspectCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A recording; - is standard input.")
    private List<String> files = List.of();

    @Option(
            names = "--set",
            paramLabel = "source.KEY=VALUE",
            order = 20,
            description = "A setting of the format, such as source.sheet=Data. Repeatable.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Mixin
    private InputFlags input = new InputFlags();

    public InspectCommand(Host host) {
        super(host);
    }

    @Override
    protected void run() throws IOException {
        PipelineConfig config = input.applyTo(PipelineConfig.empty("inspect"));
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            if (!setting.getKey().startsWith("source.")) {
                throw new BadInputException("--set " + setting.getKey() + ": the key must start with source.");
            }
            config = config.with(setting.getKey(), setting.getValue());
        }
        for (String file : files) {
            inspect(Recording.titleOf(file), config.withFile(file));
        }
    }

    private void inspect(String title, PipelineConfig config) throws IOException {
        try (Progress progress = new Progress(err(), title, "sample")) {
            Account account = new Account(progress) {
                @Override
                public void accept(Samples block) {
                    progress.add(block.size());
                }
            };
            Feed.resolve(catalog(), config.stage("source")).read(Place.of(config), account);
            account.print(title, out(), true);
        }
    }
}
