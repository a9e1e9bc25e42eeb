package org.modewatch.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.detect.MetricFactory;

/**
 * What every metric must do. A plugin's test extends this class once for each kind of model that the plugin compares.
 *
 * @param <M> the kind of model
 */
public abstract class MetricContract<M> {
    private static final double ROUNDING = 1e-7;

    /** Returns the factory under test. */
    protected abstract MetricFactory factory();

    /** Returns the kind of model to test with. */
    protected abstract Class<M> model();

    /**
     * Returns a few models that one detector could have built and that all differ, extreme ones among them. {@link
     * TableChain} makes Markov chains.
     */
    protected abstract List<M> models();

    /** Returns the settings to test with. */
    protected Settings settings() {
        return Settings.DEFAULTS;
    }

    /** Returns a new metric. */
    protected final Metric<M> create() {
        List<Metric<M>> metrics = Metrics.select(factory().create(settings()), model());
        assertThat(metrics).as("metrics for %s", model().getName()).hasSize(1);
        return metrics.get(0);
    }

    @Test
    protected void isZeroForEqualModels() {
        Metric<M> metric = create();
        List<M> models = models();
        List<M> twins = models();
        for (int i = 0; i < models.size(); i++) {
            assertThat(metric.distance(models.get(i), twins.get(i)))
                    .as("model %d to itself", i)
                    .isBetween(0.0, ROUNDING);
        }
    }

    @Test
    protected void isAboveZeroAndAtMostOneForOthers() {
        Metric<M> metric = create();
        for (Pair<M> pair : pairs()) {
            assertThat(metric.distance(pair.a(), pair.b()))
                    .as(pair.name())
                    .isPositive()
                    .isLessThanOrEqualTo(1);
        }
    }

    @Test
    protected void isSymmetric() {
        Metric<M> metric = create();
        for (Pair<M> pair : pairs()) {
            assertThat(metric.distance(pair.a(), pair.b()))
                    .as("%s, against the way back", pair.name())
                    .isCloseTo(metric.distance(pair.b(), pair.a()), within(ROUNDING));
        }
    }

    @Test
    protected void doesNotDependOnEarlierCalls() {
        Metric<M> used = create();
        for (Pair<M> pair : pairs()) {
            assertThat(used.distance(pair.a(), pair.b()))
                    .as("%s, against a new metric", pair.name())
                    .isEqualTo(create().distance(pair.a(), pair.b()));
        }
    }

    @Test
    protected void stopsEarlyOnlyAboveTheLimit() {
        Metric<M> metric = create();
        for (Pair<M> pair : pairs()) {
            double distance = metric.distance(pair.a(), pair.b());
            for (double limit : new double[] {distance, 1, Double.POSITIVE_INFINITY}) {
                assertThat(metric.distanceUpTo(pair.a(), pair.b(), limit))
                        .as("%s, up to %s", pair.name(), limit)
                        .isCloseTo(distance, within(ROUNDING));
            }
            for (double limit : new double[] {0, distance / 2, distance * 0.99}) {
                assertThat(metric.distanceUpTo(pair.a(), pair.b(), limit))
                        .as("%s, up to %s", pair.name(), limit)
                        .isGreaterThan(limit);
            }
        }
    }

    private List<Pair<M>> pairs() {
        List<M> models = models();
        assertThat(models).as("models()").hasSizeGreaterThan(1);
        List<Pair<M>> pairs = new ArrayList<>();
        for (int a = 0; a < models.size(); a++) {
            for (int b = 0; b < models.size(); b++) {
                if (a != b) {
                    pairs.add(new Pair<>("model " + a + " to model " + b, models.get(a), models.get(b)));
                }
            }
        }
        return pairs;
    }

    private record Pair<T>(String name, T a, T b) {}
}
