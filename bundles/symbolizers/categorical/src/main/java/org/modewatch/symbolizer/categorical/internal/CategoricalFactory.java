package org.modewatch.symbolizer.categorical.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.SymbolizerFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the symbolizer {@code categorical}. */
@Component(property = "modewatch.name=categorical")
public final class CategoricalFactory implements SymbolizerFactory {
    @ObjectClassDefinition(
            name = "Categorical symbolizer",
            description = "For codes, such as a step number or valve positions: each distinct value, or combination of"
                    + " values, is a symbol. Needs no warm-up.")
    @interface Config {
        @AttributeDefinition(
                description = "Number of distinct values. With 0, it grows as they appear, up to "
                        + CategoricalSymbolizer.MAX_ALPHABET + ".",
                min = "0",
                max = "" + CategoricalSymbolizer.MAX_ALPHABET)
        int alphabet() default 0;
    }

    @Override
    public Symbolizer create(Settings settings, int channels) {
        return new CategoricalSymbolizer(channels, settings.as(Config.class).alphabet());
    }
}
