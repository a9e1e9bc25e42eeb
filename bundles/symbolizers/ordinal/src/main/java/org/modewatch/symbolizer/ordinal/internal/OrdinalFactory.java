package org.modewatch.symbolizer.ordinal.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.SymbolizerFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the symbolizer {@code ordinal}. */
@Component(property = "modewatch.name=ordinal")
public final class OrdinalFactory implements SymbolizerFactory {
    @ObjectClassDefinition(
            name = "Ordinal symbolizer",
            description = "Names the pattern of ups and downs in the last few samples, whatever their level and size."
                    + " Several channels are first combined into one.")
    @interface Config {
        @AttributeDefinition(
                description = "Samples in a pattern. 2, 3, 4 and 5 give 2, 6, 24 and 120 symbols.",
                min = "2",
                max = "5")
        int window() default 3;

        @AttributeDefinition(
                description =
                        "Distance between the samples of a pattern. Raise it if noise hides a slow signal's ups and downs.",
                min = "1",
                max = "1000")
        int spacing() default 1;

        @AttributeDefinition(
                description =
                        "Samples from which to learn how to combine several channels, unless there is a training file.",
                min = "1",
                max = "100000")
        int warmUp() default 1000;
    }

    @Override
    public Symbolizer create(Settings settings, int channels) {
        Config config = settings.as(Config.class);
        return new OrdinalSymbolizer(channels, config.window(), config.spacing(), config.warmUp());
    }
}
