package org.modewatch.benchmark.probe;

import org.modewatch.api.Settings;
import org.modewatch.api.Surroundings;
import org.modewatch.api.input.Source;
import org.modewatch.api.input.SourceFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the source {@code replay}, whose rows cost next to nothing. */
@Component(property = "modewatch.name=replay")
public final class ReplayFactory implements SourceFactory {
    @ObjectClassDefinition(name = "Replay", description = "Repeats vibration from memory, for benchmarks.")
    @interface Config {
        @AttributeDefinition(description = "Per sample.", min = "1")
        int channels() default 1;

        @AttributeDefinition(description = "The machines, which take turns.", min = "1")
        int keys() default 1;

        @AttributeDefinition(description = "The samples of one machine's turn.", min = "1")
        int turn() default 64;

        @AttributeDefinition(description = "Per machine.", min = "1")
        int modes() default 2;

        @AttributeDefinition(description = "The samples of one visit to a mode.", min = "1")
        int visit() default 50_000;

        @AttributeDefinition(
                description = "Rows per second, each stamped with the clock; 0 is as fast as possible.",
                min = "0")
        int rate() default 0;
    }

    @Override
    public Source create(Settings settings, Surroundings surroundings) {
        return intake -> {
            intake.live();
            intake.read("replay", new Replay(settings.as(Config.class)));
        };
    }
}
