package org.modewatch.metric.pfsa.internal;

import java.util.List;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.detect.MetricFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the {@code pfsa} metric. */
@Component(property = "modewatch.name=pfsa")
public final class PfsaFactory implements MetricFactory {
    @ObjectClassDefinition(
            name = "PFSA distance",
            description = "Compares two Markov chains by how often they produce each symbol and each short sequence.")
    @interface Config {
        @AttributeDefinition(
                description = "Whether the order of symbols counts. If not, only how often each occurs is compared.")
        boolean sequences() default true;
    }

    @Override
    public List<Metric<?>> create(Settings settings) {
        return List.of(new WordDistance(settings.as(Config.class).sequences()));
    }
}
