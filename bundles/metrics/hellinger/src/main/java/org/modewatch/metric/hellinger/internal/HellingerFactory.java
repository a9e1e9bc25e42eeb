package org.modewatch.metric.hellinger.internal;

import java.util.List;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.detect.MetricFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the {@code hellinger} metric. */
@Component(property = "modewatch.name=hellinger")
public final class HellingerFactory implements MetricFactory {
    @ObjectClassDefinition(
            name = "Hellinger distance",
            description =
                    "Compares two Markov chains by the context after which they disagree most about the next symbol, and two densities by how little they overlap.")
    @interface Config {}

    @Override
    public List<Metric<?>> create(Settings settings) {
        return List.of(new ChainHellinger(), new DensityHellinger());
    }
}
