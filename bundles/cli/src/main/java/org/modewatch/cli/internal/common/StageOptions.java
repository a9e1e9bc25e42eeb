package org.modewatch.cli.internal.common;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.config.ConfigFile;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.config.StageConfig;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose and set the stages of a pipeline. They override those of a configuration file. */
public final class StageOptions {
    @Option(
            names = "--symbolizer",
            paramLabel = "NAME",
            order = 11,
            description = "Turns numbers into symbols, for the detectors that want them.")
    private @Nullable String symbolizer;

    @Option(names = "--metric", paramLabel = "NAME", order = 12, description = "Says how different two modes are.")
    private @Nullable String metric;

    @Option(
            names = "--metachange",
            paramLabel = "NAME",
            order = 13,
            description = "Also report when the pattern of changes itself changes.")
    private @Nullable String metachange;

    @Option(
            names = "--set",
            paramLabel = "STAGE.KEY=VALUE",
            order = 20,
            description = "A setting, such as detector.order=2; see 'modewatch describe'. Repeatable.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--config",
            paramLabel = "FILE",
            order = 21,
            description = "Take the stages from this file's first pipeline.")
    private @Nullable Path file;

    @Option(
            names = "--train",
            paramLabel = "FILE",
            order = 22,
            description = "Let the symbolizer learn from this recording, not from the first samples.")
    private @Nullable Path train;

    @Mixin
    private InputFlags input = new InputFlags();

    /** Returns the pipeline that the options describe, with no store or sinks; its paths are the caller's. */
    public PipelineConfig config(String name, @Nullable String detector) throws IOException {
        PipelineConfig config = file == null
                ? PipelineConfig.empty(name)
                : stagesOf(ConfigFile.read(file).get(0));
        config = choose(config, "detector", detector);
        config = choose(config, "symbolizer", symbolizer);
        config = choose(config, "metric", metric);
        config = choose(config, "metachange", metachange);
        config = set(config, PipelineConfig.TRAIN, train == null ? null : train.toString());
        config = input.applyTo(config);
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            if (!setting.getKey().matches("(?!store\\.|sinks\\.|limits\\.)\\w+\\..+")) {
                throw new BadInputException("--set " + setting.getKey()
                        + ": the key must start with a stage that analyses the samples, as in detector.order=2");
            }
            config = config.with(setting.getKey(), setting.getValue());
        }
        config.checkShape();
        return config;
    }

    private static PipelineConfig stagesOf(PipelineConfig written) {
        written.checkShape();
        PipelineConfig stages =
                written.withFile("-").without("store").without("sinks").without("limits");
        String training = stages.values().get(PipelineConfig.TRAIN);
        stages = set(
                stages,
                PipelineConfig.TRAIN,
                training == null ? null : stages.folder().resolve(training).toString());
        return new PipelineConfig(stages.name(), stages.values(), stages.places(), Path.of(""));
    }

    /** Another plugin does not inherit the settings of the one that it replaces. */
    private static PipelineConfig choose(PipelineConfig config, String stage, @Nullable String plugin) {
        if (plugin == null || config.stage(stage).type().filter(plugin::equals).isPresent()) {
            return config;
        }
        return config.without(stage).with(stage + "." + StageConfig.TYPE, plugin);
    }

    private static PipelineConfig set(PipelineConfig config, String key, @Nullable String value) {
        return value == null ? config : config.with(key, value);
    }
}
