package org.modewatch.api.detect;

import java.util.List;
import org.modewatch.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that a metric bundle registers. */
@ConsumerType
public interface MetricFactory {
    /** Creates the metric once for each kind of model that it can compare. */
    List<Metric<?>> create(Settings settings);
}
