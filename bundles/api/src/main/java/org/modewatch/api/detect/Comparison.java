package org.modewatch.api.detect;

/**
 * What a detector needs of a metric.
 *
 * @param model the kind of model that the detector builds: any interface that it shares with some metric
 * @param metric the name of the metric to use unless the user chooses one
 */
public record Comparison(Class<?> model, String metric) {}
