package org.modewatch.testkit;

import java.util.List;
import org.modewatch.api.detect.Metric;

/** Picks metrics by the kind of model that they compare. */
final class Metrics {
    private Metrics() {}

    @SuppressWarnings("unchecked") // model() is the witness of a metric's type argument
    static <M> List<Metric<M>> select(List<Metric<?>> metrics, Class<M> model) {
        return metrics.stream()
                .filter(metric -> metric.model() == model)
                .map(metric -> (Metric<M>) metric)
                .toList();
    }
}
