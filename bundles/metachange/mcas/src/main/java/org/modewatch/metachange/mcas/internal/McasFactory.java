package org.modewatch.metachange.mcas.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.detect.Metachange;
import org.modewatch.api.detect.MetachangeFactory;
import org.modewatch.changes.MetachangeStage;
import org.modewatch.changes.StateStatistic;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the {@code mcas} stage. */
@Component(property = "modewatch.name=mcas")
public final class McasFactory implements MetachangeFactory {
    @ObjectClassDefinition(
            name = "Metachange along state",
            description = "Reports when a change of mode moves the signal's level or spread differently from the last.")
    @interface Config {
        @AttributeDefinition(
                description = "Samples compared on each side of a change. Keep it below the shortest visit to a mode.",
                min = "4",
                max = "100000")
        int window() default 100;

        @AttributeDefinition(
                description =
                        "A higher score is reported. A step that is off by one standard deviation scores about 0.4. 0 is automatic.",
                min = "0")
        double threshold() default 0;

        @AttributeDefinition(
                description =
                        "A change that the detector reports more than this many samples late is not judged. 0 is automatic: 16,384, fewer above 64 channels.",
                min = "0",
                max = "4000000")
        int maxDelay() default 0;
    }

    @Override
    public Metachange create(Settings settings, int channels) {
        Config config = settings.as(Config.class);
        return new MetachangeStage(
                new StateStatistic(channels, config.window(), config.maxDelay()), config.threshold());
    }
}
