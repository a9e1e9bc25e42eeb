package org.modewatch.symbolizer.states.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.SymbolizerFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the symbolizer {@code states}. */
@Component(property = "modewatch.name=states")
public final class StatesFactory implements SymbolizerFactory {
    @ObjectClassDefinition(
            name = "States symbolizer",
            description = "Gives each state of a machine a symbol, such as off, unloaded and loaded."
                    + " It finds them by thresholds, as auto does.")
    @interface Config {
        @AttributeDefinition(
                description = "The most states to find, the most important first. 0 finds as many as matter.",
                min = "0",
                max = "32")
        int alphabet() default 0;

        @AttributeDefinition(
                description = "Samples to learn from at the start of a stream, unless there is a training file."
                        + " They should show every state.",
                min = "1",
                max = "100000")
        int warmUp() default 10000;
    }

    @Override
    public Symbolizer create(Settings settings, int channels) {
        Config config = settings.as(Config.class);
        return new StatesSymbolizer(config.alphabet(), config.warmUp());
    }
}
