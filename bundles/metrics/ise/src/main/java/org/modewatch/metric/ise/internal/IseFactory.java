package org.modewatch.metric.ise.internal;

import java.util.List;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.detect.MetricFactory;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers the {@code ise} metric. */
@Component(property = "modewatch.name=ise")
public final class IseFactory implements MetricFactory {
    @ObjectClassDefinition(
            name = "Integrated squared error",
            description =
                    "Compares two Markov chains or two densities by the root of their squared difference. What happens often counts most, and rare events hardly at all.")
    @interface Config {}

    @Override
    public List<Metric<?>> create(Settings settings) {
        return List.of(new ChainIse(), new DensityIse());
    }
}
