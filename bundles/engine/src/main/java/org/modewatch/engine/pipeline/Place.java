package org.modewatch.engine.pipeline;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Surroundings;
import org.modewatch.engine.config.PipelineConfig;

/**
 * The surroundings of one pipeline's sources, sinks and store.
 *
 * @param base what relative paths start from
 * @param warnings takes what the user should hear of
 */
public record Place(String pipeline, Path base, Path folder, Consumer<String> warnings) implements Surroundings {
    /** Returns the surroundings of a source that is only read once, and whose warnings are of no interest. */
    public static Place of(PipelineConfig config) {
        return new Place(config.name(), config.folder(), config.folder(), warning -> {});
    }

    @Override
    public Path resolve(String path) {
        try {
            return base.resolve(path);
        } catch (InvalidPathException e) {
            throw new BadInputException("'" + path + "' is not a path: " + e.getReason(), e);
        }
    }

    @Override
    public void warn(String message) {
        warnings.accept(message);
    }
}
