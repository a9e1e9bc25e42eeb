package org.modewatch.symbolizer.uniform.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.SymbolizerFactory;
import org.modewatch.math.BinningSymbolizer;
import org.modewatch.math.Bins;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the symbolizer {@code uniform}. */
@Component(property = "modewatch.name=uniform")
public final class UniformFactory implements SymbolizerFactory {
    @ObjectClassDefinition(
            name = "Uniform symbolizer",
            description = "Cuts the range of the signal into bins of equal width."
                    + " Several channels are first combined into one.")
    @interface Config {
        @AttributeDefinition(description = "Number of bins, and so of symbols.", min = "2", max = "256")
        int alphabet() default 7;

        @AttributeDefinition(
                description = "Samples to learn from at the start of a stream, unless there is a training file.",
                min = "1",
                max = "100000")
        int warmUp() default 1000;
    }

    @Override
    public Symbolizer create(Settings settings, int channels) {
        Config config = settings.as(Config.class);
        return new BinningSymbolizer(Bins::ofEqualWidth, channels, config.alphabet(), config.warmUp());
    }
}
