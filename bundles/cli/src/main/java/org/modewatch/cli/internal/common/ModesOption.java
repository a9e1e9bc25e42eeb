package org.modewatch.cli.internal.common;

import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Plugin;
import org.modewatch.engine.stream.Recipe;
import picocli.CommandLine.Option;

/** The option that asks a detector for a number of modes. */
public final class ModesOption {
    private static final String SETTING = "modes";

    @Option(
            names = "--modes",
            paramLabel = "N",
            order = 10,
            description = "Ask for the N most important modes (default: as many as matter).")
    private @Nullable Integer count;

    public boolean isGiven() {
        return count != null;
    }

    /** Returns {@code config} with the number, if one was given, as a setting of its detector. */
    public PipelineConfig applyTo(PipelineConfig config, Catalog catalog) {
        if (count == null) {
            return config;
        }
        if (count < 1) {
            throw new BadInputException("--modes must be at least 1, got " + count);
        }
        Plugin<?> detector = config.stage("detector").plugin(catalog, Kind.DETECTOR, Recipe.DEFAULT_DETECTOR);
        if (!detector.schema().keys().contains(SETTING)) {
            throw new BadInputException(detector + " cannot be asked for a number of modes; leave out --modes, or use"
                    + " a detector that has the setting '" + SETTING + "'");
        }
        return config.with("detector." + SETTING, count.toString());
    }
}
