package org.modewatch.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.book.Segment;
import org.modewatch.engine.config.PipelineConfig;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.config.StageConfig;
import org.modewatch.engine.pipeline.TrainingFeed;
import org.modewatch.engine.plugin.Catalog;
import org.modewatch.engine.plugin.Kind;
import org.modewatch.engine.plugin.Spelling;
import org.modewatch.engine.stream.Recipe;
import org.modewatch.engine.stream.Training;

/**
 * Searches a pipeline's settings with CMA-ES. The first two thirds of every true segment are searched on, in their own
 * order and in the reverse one; the last thirds are held out, and only scored at the end.
 */
public final class Tuner {
    /**
     * What a squared step from the start must gain. A recording with a few clear modes is fitted best by quick, coarse
     * settings, which then miss finer modes elsewhere; holding out part of the same recording cannot show that.
     */
    private static final double PRICE_OF_CHANGE = 0.02;

    private final PipelineConfig start;
    private final Catalog catalog;
    private final Training training;
    private final List<Axis> axes;
    private final List<Labelled> searched = new ArrayList<>();
    private final List<Labelled> heldOut = new ArrayList<>();
    private PipelineConfig best;
    private double bestFitness;

    /**
     * What a search found. A fitness is the mean of the adjusted Rand indexes of the live and the final labels.
     *
     * @param config the best pipeline, with every stage named
     */
    public record Result(
            PipelineConfig config,
            Fitness searchedBefore,
            Fitness searchedAfter,
            Fitness heldOutBefore,
            Fitness heldOutAfter) {}

    /** The mean adjusted Rand index of the live and of the final labels. */
    public record Fitness(double live, double revised) {
        /** Returns what the search maximises. */
        public double overall() {
            return (live + revised) / 2;
        }
    }

    /**
     * Prepares a search that starts from {@code config}.
     *
     * @param keys the settings to search; if none, the bounded numbers that {@code config} leaves open
     */
    public Tuner(PipelineConfig config, Catalog catalog, List<String> keys, List<Labelled> recordings) {
        this.catalog = catalog;
        training = TrainingFeed.of(config, catalog);
        List<Stage<?>> stages = Recipe.resolve(config, catalog, training).stages();
        PipelineConfig named = config;
        for (Stage<?> stage : stages) {
            named = named.with(
                    stage.config().path() + "." + StageConfig.TYPE,
                    stage.plugin().name());
        }
        start = named;
        best = named;
        axes = chosenAxes(stages, keys);
        recordings.forEach(this::split);
    }

    /** Returns the keys of the settings that are searched. */
    public List<String> keys() {
        return axes.stream().map(Axis::key).toList();
    }

    /** Tries about {@code trials} settings, telling {@code progress} the best fitness after each. */
    public Result search(int trials, long seed, DoubleConsumer progress) {
        Fitness before = fitness(start, searched);
        bestFitness = before.overall();
        int population = 4 + (int) (3 * Math.log(axes.size())); // as Hansen recommends
        try {
            new CMAESOptimizer(trials, 0, true, 0, 0, new Well19937c(seed), false, null)
                    .optimize(
                            new MaxEval(trials),
                            new ObjectiveFunction(point -> trial(point, progress)),
                            GoalType.MAXIMIZE,
                            new InitialGuess(filled(0)),
                            new SimpleBounds(filled(-Axis.REACH), filled(Axis.REACH)),
                            new CMAESOptimizer.Sigma(filled(0.7)),
                            new CMAESOptimizer.PopulationSize(population));
        } catch (TooManyEvaluationsException usualEnd) {
            // The best trial has been noted.
        }
        return new Result(best, before, fitness(best, searched), fitness(start, heldOut), fitness(best, heldOut));
    }

    private double trial(double[] point, DoubleConsumer progress) {
        PipelineConfig candidate = start;
        for (int i = 0; i < point.length; i++) {
            candidate = candidate.with(axes.get(i).key(), axes.get(i).value(point[i]));
        }
        double fitness;
        try {
            fitness = fitness(candidate, searched).overall()
                    - PRICE_OF_CHANGE
                            * Arrays.stream(point).map(step -> step * step).sum();
        } catch (BadInputException settingsDoNotGoTogether) {
            fitness = -1;
        }
        if (fitness > bestFitness) {
            bestFitness = fitness;
            best = candidate;
        }
        progress.accept(bestFitness);
        return fitness;
    }

    private Fitness fitness(PipelineConfig config, List<Labelled> recordings) {
        Recipe recipe = Recipe.resolve(config, catalog, training);
        List<Fitness> each = Parallel.map(recordings, recording -> {
            Prediction prediction = Prediction.of(recipe, recording.samples());
            return new Fitness(
                    Agreement.of(recording.truth(), prediction.live()).ari(),
                    Agreement.of(recording.truth(), prediction.revised()).ari());
        });
        return new Fitness(
                each.stream().mapToDouble(Fitness::live).average().orElseThrow(),
                each.stream().mapToDouble(Fitness::revised).average().orElseThrow());
    }

    private void split(Labelled recording) {
        List<Segment> early = new ArrayList<>();
        List<Segment> late = new ArrayList<>();
        for (Segment segment : recording.segments()) {
            long cut = segment.end() - segment.length() / 3;
            early.add(new Segment(segment.start(), cut, segment.mode()));
            late.add(new Segment(cut, segment.end(), segment.mode()));
        }
        if (late.stream().allMatch(part -> part.length() == 0)) {
            throw new BadInputException(
                    recording.samples().origin() + ": no label lasts three samples, so nothing can be held out");
        }
        searched.add(recording.spliced(early));
        Collections.reverse(early);
        searched.add(recording.spliced(early));
        heldOut.add(recording.spliced(late));
    }

    private List<Axis> chosenAxes(List<Stage<?>> stages, List<String> keys) {
        Map<String, Axis> all = new LinkedHashMap<>();
        stages.stream()
                .filter(stage -> !stage.plugin().kind().equals(Kind.METACHANGE)) // it has no effect on labels
                .flatMap(Tuner::axesOf)
                .forEach(axis -> all.put(axis.key(), axis));
        for (String key : keys) {
            if (!all.containsKey(key)) {
                throw new BadInputException(Spelling.unknown("number to search", key, all.keySet()));
            }
        }
        List<Axis> chosen = all.values().stream()
                .filter(axis -> keys.isEmpty() ? isOpen(axis.key()) : keys.contains(axis.key()))
                .toList();
        if (chosen.isEmpty()) {
            throw new BadInputException("no setting is left to search; name some with --search, of " + all.keySet());
        }
        return chosen;
    }

    /** A symbolizer with a training file is left alone, because every trial would have to train it again. */
    private boolean isOpen(String key) {
        boolean trained = key.startsWith("symbolizer.") && start.values().containsKey(PipelineConfig.TRAIN);
        return !start.values().containsKey(key) && !key.endsWith(".seed") && !trained;
    }

    private static Stream<Axis> axesOf(Stage<?> stage) {
        return stage.plugin().schema().settings().stream()
                .filter(setting -> setting.isNumber()
                        && !setting.type().isArray()
                        && setting.min() != null
                        && setting.max() != null)
                .map(setting -> new Axis(
                        stage.config().path() + "." + setting.key(),
                        setting.isWhole(),
                        requireNonNull(setting.min()).doubleValue(),
                        requireNonNull(setting.max()).doubleValue(),
                        Double.parseDouble(
                                Objects.requireNonNullElse(stage.values().get(setting.key()), setting.fallback()))));
    }

    private double[] filled(double value) {
        return DoubleStream.generate(() -> value).limit(axes.size()).toArray();
    }
}
