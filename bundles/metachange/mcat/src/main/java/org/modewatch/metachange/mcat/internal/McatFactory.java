package org.modewatch.metachange.mcat.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.detect.Metachange;
import org.modewatch.api.detect.MetachangeFactory;
import org.modewatch.changes.MetachangeStage;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the {@code mcat} stage. */
@Component(property = "modewatch.name=mcat")
public final class McatFactory implements MetachangeFactory {
    @ObjectClassDefinition(
            name = "Metachange along time",
            description = "Reports when changes of mode start to come sooner or later than they used to.")
    @interface Config {
        @AttributeDefinition(
                description = "How fast earlier intervals are forgotten, per change. 0.2 remembers about five.",
                min = "0.001",
                max = "0.999")
        double discount() default 0.2;

        @AttributeDefinition(
                description =
                        "A higher score is reported. Doubling an interval scores about 0.14, halving it 0.07. 0 is automatic.",
                min = "0")
        double threshold() default 0;
    }

    @Override
    public Metachange create(Settings settings, int channels) {
        Config config = settings.as(Config.class);
        return new MetachangeStage(new TimeStatistic(config.discount()), config.threshold());
    }
}
