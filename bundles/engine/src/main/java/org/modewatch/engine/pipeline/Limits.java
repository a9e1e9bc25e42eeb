package org.modewatch.engine.pipeline;

import java.time.Duration;
import org.modewatch.api.Settings;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.config.StageConfig;
import org.modewatch.engine.plugin.Schema;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * The section {@code limits} of a pipeline.
 *
 * @param keys the most streams
 * @param patience how long a plugin may take over one call
 */
public record Limits(int keys, Duration patience) {
    @ObjectClassDefinition(name = "Limits", description = "Bounds on one pipeline of the service.")
    @interface Config {
        @AttributeDefinition(
                description = "The most keys. Rows of further keys are counted and left out.",
                min = "1",
                max = "1000000")
        int keys() default 10_000;

        @AttributeDefinition(
                description = "After this many seconds in one call, a plugin is taken to hang.",
                min = "0.1",
                max = "86400")
        double hangSeconds() default 10;
    }

    /** Reads and checks the section. */
    public static Limits of(PipelineConfig pipeline) {
        StageConfig section = pipeline.stage("limits");
        Schema schema = Schema.of(Limits.class);
        section.checkKeys("limits", schema.keys());
        Config config = Settings.of(section.valuesFor(schema)).as(Config.class);
        return new Limits(config.keys(), Duration.ofMillis(Math.round(config.hangSeconds() * 1000)));
    }
}
