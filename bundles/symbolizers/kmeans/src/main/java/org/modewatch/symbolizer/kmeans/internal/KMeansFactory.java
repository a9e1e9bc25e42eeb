package org.modewatch.symbolizer.kmeans.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.SymbolizerFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the symbolizer {@code kmeans}. */
@Component(property = "modewatch.name=kmeans")
public final class KMeansFactory implements SymbolizerFactory {
    @ObjectClassDefinition(
            name = "K-means symbolizer",
            description = "Learns a few typical short stretches of all channels, and names each stretch of the stream"
                    + " after the one it is most like.")
    @interface Config {
        @AttributeDefinition(
                description = "Number of symbols, at least 2. With 0, the best fit from 4 to 10 is chosen.",
                min = "0",
                max = "256")
        int alphabet() default 0;

        @AttributeDefinition(
                description = "Samples per symbol. Longer windows see more of a signal's shape, and react later.",
                min = "1",
                max = "256")
        int window() default 2;

        @AttributeDefinition(
                description = "Samples to learn from at the start of a stream, unless there is a training file.",
                min = "1",
                max = "100000")
        int warmUp() default 1000;

        @AttributeDefinition(description = "Starts the random search. The same seed always gives the same symbols.")
        long seed() default 1;
    }

    @Override
    public Symbolizer create(Settings settings, int channels) {
        Config config = settings.as(Config.class);
        return new KMeansSymbolizer(
                new Parameters(channels, config.alphabet(), config.window(), config.warmUp(), config.seed()));
    }
}
