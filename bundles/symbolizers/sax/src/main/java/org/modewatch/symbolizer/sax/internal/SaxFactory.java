package org.modewatch.symbolizer.sax.internal;

import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.SymbolizerFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the symbolizer {@code sax}. */
@Component(property = "modewatch.name=sax")
public final class SaxFactory implements SymbolizerFactory {
    @ObjectClassDefinition(
            name = "SAX symbolizer",
            description =
                    "Averages short stretches, and cuts their range into bins that a bell curve would fill evenly."
                            + " Several channels are first combined into one.")
    @interface Config {
        @AttributeDefinition(description = "Number of bins, and so of symbols.", min = "2", max = "256")
        int alphabet() default 5;

        @AttributeDefinition(
                description = "Samples averaged for one symbol. More remove noise, and with it any faster vibration.",
                min = "1",
                max = "10000")
        int window() default 2;

        @AttributeDefinition(
                description = "Samples to learn from at the start of a stream, unless there is a training file.",
                min = "1",
                max = "100000")
        int warmUp() default 1000;
    }

    @Override
    public Symbolizer create(Settings settings, int channels) {
        Config config = settings.as(Config.class);
        if (config.warmUp() < 2 * config.window()) {
            throw new BadInputException("warmUp (" + config.warmUp() + ") is shorter than two windows of "
                    + config.window() + "; raise it to many windows");
        }
        return new SaxSymbolizer(channels, config.alphabet(), config.window(), config.warmUp());
    }
}
