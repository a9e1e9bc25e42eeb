package org.modewatch.metachange.mci.internal;

import org.modewatch.api.Settings;
import org.modewatch.api.detect.Metachange;
import org.modewatch.api.detect.MetachangeFactory;
import org.modewatch.changes.IntervalCode;
import org.modewatch.changes.MetachangeStage;
import org.modewatch.changes.StateStatistic;
import org.modewatch.changes.Statistic;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the {@code mci} stage. */
@Component(property = "modewatch.name=mci")
public final class MciFactory implements MetachangeFactory {
    @ObjectClassDefinition(
            name = "Integrated metachange",
            description = "Reports when changes of mode break their pattern, in timing, in size or in both.")
    @interface Config {
        @AttributeDefinition(
                description = "How fast earlier intervals are forgotten, per change. 0.2 remembers about five.",
                min = "0.001",
                max = "0.999")
        double discount() default 0.2;

        @AttributeDefinition(
                description = "Samples compared on each side of a change. Keep it below the shortest visit to a mode.",
                min = "4",
                max = "100000")
        int window() default 100;

        @AttributeDefinition(
                description = "Weight of a change's size against its timing. At 0 only the timing counts.",
                min = "0",
                max = "100")
        double lambda() default 0.2;

        @AttributeDefinition(
                description =
                        "A higher score is reported. Doubling an interval scores about 0.14, halving it 0.07. 0 is automatic.",
                min = "0")
        double threshold() default 0;

        @AttributeDefinition(
                description =
                        "A change that the detector reports more than this many samples late is judged by its timing alone. 0 is automatic: 16,384, fewer above 64 channels.",
                min = "0",
                max = "4000000")
        int maxDelay() default 0;
    }

    @Override
    public Metachange create(Settings settings, int channels) {
        Config config = settings.as(Config.class);
        Statistic statistic = new IntegratedStatistic(
                new IntervalCode(config.discount()),
                new StateStatistic(channels, config.window(), config.maxDelay()),
                config.lambda());
        return new MetachangeStage(statistic, config.threshold());
    }
}
