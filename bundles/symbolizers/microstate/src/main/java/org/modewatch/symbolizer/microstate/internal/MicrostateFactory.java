package org.modewatch.symbolizer.microstate.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.SymbolizerFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the symbolizer {@code microstate}. */
@Component(property = "modewatch.name=microstate")
public final class MicrostateFactory implements SymbolizerFactory {
    /** With fewer values, a map has too few directions to point in. */
    private static final int AUTOMATIC_VALUES = 4;

    @ObjectClassDefinition(
            name = "Microstate symbolizer",
            description = "Learns a few typical ways in which the channels swing together, and names each sample after"
                    + " the one it is most like, whatever its strength and sign.")
    @interface Config {
        @AttributeDefinition(description = "Number of maps, and so of symbols.", min = "2", max = "64")
        int alphabet() default 4;

        @AttributeDefinition(
                description =
                        "Samples per symbol. 0 takes as few as give four values: 4 for one channel, 1 from four channels on.",
                min = "0",
                max = "256")
        int window() default 0;

        @AttributeDefinition(
                description =
                        "Whether all channels measure one quantity, as electrodes do. If so, they are compared with"
                                + " their common mean rather than each with its own mean and spread.")
        boolean sameUnit() default false;

        @AttributeDefinition(
                description =
                        "The symbol is the map that was most frequent in this many windows. More remove flicker, and react later.",
                min = "1",
                max = "1000")
        int smoothing() default 1;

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
        int window = config.window() == 0 ? (AUTOMATIC_VALUES + channels - 1) / channels : config.window();
        return new MicrostateSymbolizer(new Parameters(
                channels,
                config.alphabet(),
                window,
                config.sameUnit(),
                config.smoothing(),
                config.warmUp(),
                config.seed()));
    }
}
