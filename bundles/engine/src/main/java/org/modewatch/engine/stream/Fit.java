package org.modewatch.engine.stream;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Comparison;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.detect.MetricFactory;
import org.modewatch.api.detect.SymbolizerFactory;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.config.StageConfig;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.MissingPluginException;
import org.modewatch.engine.plugin.Plugin;

/** Decides which symbolizers and metrics go with one detector. */
public record Fit(Catalog catalog, Plugin<DetectorFactory> detector) {
    /** Returns those of {@code symbolizer}, {@code metric} and {@code train} that do not go with a pipeline's detector. */
    public static List<String> misfits(PipelineConfig config, Catalog catalog) {
        Fit fit = new Fit(catalog, config.stage("detector").plugin(catalog, Kind.DETECTOR, Recipe.DEFAULT_DETECTOR));
        List<String> misfits = new ArrayList<>();
        if (fit.detector.factory().symbolizer().isEmpty()) {
            misfits.addAll(List.of("symbolizer", PipelineConfig.TRAIN));
        } else if (isRefused(() -> fit.symbolizer(config.stage("symbolizer")))) {
            misfits.add("symbolizer");
        }
        if (fit.detector.factory().comparison().isEmpty() || isRefused(() -> fit.metric(config.stage("metric")))) {
            misfits.add("metric");
        }
        return misfits;
    }

    /** A plugin that is missing may fit well once it is there. */
    private static boolean isRefused(Runnable resolution) {
        try {
            resolution.run();
            return false;
        } catch (BadInputException e) {
            return !MissingPluginException.explains(e);
        }
    }

    /** Returns the names of the symbolizers that the detector can use. */
    public List<String> symbolizers() {
        return detector.factory().symbolizer().isPresent() ? catalog.names(Kind.SYMBOLIZER) : List.of();
    }

    /** Returns the names of the metrics that the detector can use. */
    public List<String> metrics() {
        return catalog.all(Kind.METRIC).stream()
                .filter(this::fits)
                .map(Plugin::name)
                .toList();
    }

    @Nullable
    Stage<SymbolizerFactory> symbolizer(StageConfig config) {
        Optional<String> usual = detector.factory().symbolizer();
        if (usual.isEmpty()) {
            refuseAny(config, Kind.SYMBOLIZER, other -> !other.symbolizers().isEmpty());
            return null;
        }
        return Stage.resolve(catalog, Kind.SYMBOLIZER, config, usual.get());
    }

    @Nullable
    Stage<MetricFactory> metric(StageConfig config) {
        Optional<Comparison> comparison = detector.factory().comparison();
        if (comparison.isEmpty()) {
            refuseAny(
                    config,
                    Kind.METRIC,
                    other -> config.type()
                            .map(other.metrics()::contains)
                            .orElse(!other.metrics().isEmpty()));
            return null;
        }
        Stage<MetricFactory> metric =
                Stage.resolve(catalog, Kind.METRIC, config, comparison.get().metric());
        if (metricFor(metric.create(MetricFactory::create), comparison.get().model())
                .isEmpty()) {
            throw config.locate(new BadInputException(metric.plugin() + " cannot compare the models of " + detector
                    + "; these metrics can: " + String.join(", ", metrics())));
        }
        return metric;
    }

    @SuppressWarnings("unchecked") // the filter has checked the kind of model
    static <M> Optional<Metric<M>> metricFor(List<Metric<?>> metrics, Class<M> model) {
        return metrics.stream()
                .filter(metric -> metric.model().isAssignableFrom(model))
                .findFirst()
                .map(metric -> (Metric<M>) metric);
    }

    private boolean fits(Plugin<MetricFactory> metric) {
        return detector.factory()
                .comparison()
                .filter(comparison -> metricFor(metric.factory().create(Settings.DEFAULTS), comparison.model())
                        .isPresent())
                .isPresent();
    }

    private void refuseAny(StageConfig config, Kind<?> kind, Predicate<Fit> takesIt) {
        if (!config.isEmpty()) {
            config.type().ifPresent(name -> config.plugin(catalog, kind, name));
            String others = catalog.all(Kind.DETECTOR).stream()
                    .filter(other -> takesIt.test(new Fit(catalog, other)))
                    .map(Plugin::name)
                    .collect(joining(", "));
            throw config.locate(new BadInputException(detector + " takes no " + kind.name()
                    + "; leave it out, or use one of these detectors: " + others));
        }
    }
}
