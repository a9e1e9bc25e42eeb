package org.modewatch.engine.pipeline;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Surroundings;
import org.modewatch.api.Vitals;
import org.modewatch.engine.config.PipelineConfig;

/**
 * The surroundings of one pipeline's sources, sinks and store.
 *
 * @param base what relative paths start from
 */
public record Place(String pipeline, Path base, Path folder, Monitor monitor) implements Surroundings {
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
    public Optional<Vitals> vitals() {
        return monitor.vitals();
    }

    @Override
    public void warn(String message) {
        monitor.warn(message);
    }

    @Override
    public void stalled(String part, String reason) {
        monitor.stalled(part, reason);
    }
}
