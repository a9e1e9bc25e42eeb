package org.modewatch.engine.stream;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.detect.Detector;
import org.modewatch.api.detect.DetectorFactory;
import org.modewatch.api.detect.MetachangeFactory;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.detect.MetricFactory;
import org.modewatch.api.detect.SymbolDetector;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.SymbolizerFactory;
import org.modewatch.api.detect.Wiring;
import org.modewatch.api.output.Event;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.config.StageConfig;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;

/** A detector with the symbolizer and metric that it is to use, checked to fit. It makes each stream's detector. */
public final class Recipe {
    /** The detector of a pipeline that names none. */
    public static final String DEFAULT_DETECTOR = "auto";

    private final Stage<DetectorFactory> detector;
    private final @Nullable Stage<SymbolizerFactory> symbolizer;
    private final @Nullable Stage<MetricFactory> metric;
    private final @Nullable Stage<MetachangeFactory> metachange;
    private final Training training;

    private Recipe(
            Stage<DetectorFactory> detector,
            @Nullable Stage<SymbolizerFactory> symbolizer,
            @Nullable Stage<MetricFactory> metric,
            @Nullable Stage<MetachangeFactory> metachange,
            Training training) {
        this.metachange = metachange;
        this.detector = detector;
        this.symbolizer = symbolizer;
        this.metric = metric;
        this.training = training;
    }

    /**
     * Finds the stages that {@code config} names, with the detector's defaults for those that it leaves out.
     *
     * @throws BadInputException if a plugin or setting is unknown or wrong, or two stages do not fit
     */
    public static Recipe resolve(PipelineConfig config, Catalog catalog, Training training) {
        Stage<DetectorFactory> detector =
                Stage.resolve(catalog, Kind.DETECTOR, config.stage("detector"), DEFAULT_DETECTOR);
        Fit fit = new Fit(catalog, detector.plugin());
        Stage<SymbolizerFactory> symbolizer = fit.symbolizer(config.stage("symbolizer"));
        Stage<MetricFactory> metric = fit.metric(config.stage("metric"));
        StageConfig watch = config.stage("metachange");
        Stage<MetachangeFactory> metachange =
                watch.isEmpty() ? null : Stage.resolve(catalog, Kind.METACHANGE, watch, null);
        if (symbolizer == null && config.values().containsKey(PipelineConfig.TRAIN)) {
            throw config.stage(PipelineConfig.TRAIN)
                    .locate(new BadInputException(
                            "a training file is for a symbolizer, and " + detector.plugin() + " takes none"));
        }
        // A trial, so that settings which do not go together fail now and not at the first sample.
        Recipe trial = new Recipe(detector, symbolizer, metric, metachange, Training.NONE);
        trial.create(new Outline(List.of("trial"), () -> Double.NaN), Training.NONE);
        trial.watch(1, event -> {});
        return new Recipe(detector, symbolizer, metric, metachange, training);
    }

    /** Returns the stages in use, the detector first. */
    public List<Stage<?>> stages() {
        return Stream.<Stage<?>>of(detector, symbolizer, metric, metachange)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Names the stages that make the detector, with their settings. Saved state fits only a recipe that reads the same. */
    String fingerprint() {
        return stages().stream()
                .filter(stage -> !stage.equals(metachange))
                .map(stage -> stage.plugin().kind().name() + " " + stage)
                .collect(joining(", "));
    }

    /** Returns whether {@code other} has the same instances of the same plugins, with the same settings. */
    public boolean isSameAs(Recipe other) {
        return Stage.areSame(stages(), other.stages());
    }

    /** Returns such as "emc order=2 + kmeans + hellinger". */
    @Override
    public String toString() {
        return stages().stream().map(Stage::toString).collect(joining(" + "));
    }

    MetachangeWatch watch(int channels, Consumer<Event.Detail> events) {
        return new MetachangeWatch(metachange, channels, events);
    }

    /** Creates a detector whose state is about to be restored, so that nothing needs to be learned. */
    Detector createBlank(Outline stream) {
        return assemble(stream, fresh -> false);
    }

    /** Creates a detector; without a training file its symbolizer learns from {@code known}, if that is enough. */
    Detector create(Outline stream, Training known) {
        List<String> channels = stream.channels();
        return assemble(
                stream,
                fresh -> training.teach(fresh, requireNonNull(symbolizer), channels, 1)
                        || known.teach(fresh, symbolizer, channels, fresh.warmUp()));
    }

    /** Calls the detector's factory; {@code teaching} says whether it has taught the symbolizer that it is given. */
    private Detector assemble(Outline stream, Predicate<Symbolizer> teaching) {
        Wiring wiring = new Wiring() {
            @Override
            public int channels() {
                return stream.channels().size();
            }

            @Override
            public List<String> channelNames() {
                return stream.channels();
            }

            @Override
            public double period() {
                return stream.period().getAsDouble();
            }

            @Override
            public <M> Metric<M> metric(Class<M> model) {
                return Fit.metricFor(
                                requireNonNull(metric, "the detector declares no comparison")
                                        .create(MetricFactory::create),
                                model)
                        .orElseThrow(() -> new IllegalStateException("the detector declares another kind of model"));
            }

            @Override
            public Detector symbolized(IntFunction<SymbolDetector> forAlphabet) {
                Symbolizer fresh = requireNonNull(symbolizer, "the detector declares no symbolizer")
                        .create((factory, settings) -> factory.create(settings, channels()));
                return new Symbolized(fresh, fresh.warmUp() == 0 || teaching.test(fresh), forAlphabet);
            }
        };
        return detector.create((factory, settings) -> factory.create(settings, wiring));
    }
}
