package org.modewatch.states;

import static org.modewatch.states.StateTuning.FEWEST_SAMPLES;
import static org.modewatch.states.StateTuning.NEGLIGIBLE;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.modewatch.states.Density.Valley;

/**
 * Finds the best threshold for one leaf. A candidate lies in a valley of some feature's density, and the stream stays on
 * each side of it. The best one explains most of the variance of all features, as in a clustering tree (Blockeel, De
 * Raedt and Ramon, 1998). A channel that drifts passes through all its values, so it has no valley.
 */
final class SplitFinder {
    /** After so many crossings, a threshold lies between states that recur. */
    private static final int RECURRING = 4;

    /**
     * A split that could be made.
     *
     * @param gain the share of all variance that it explains, less for doubt
     * @param priority the gain, or more for a split that is present or that finds a distinct level
     */
    record Offer(Split split, double gain, double priority) {}

    private final FeatureTable table;
    private final StateTuning tuning;
    private final Scores scores;
    private final double shortestStay;
    private final IntPredicate textured;

    /** If so, nothing tells a wave from a machine that loads and unloads. */
    private final boolean loneChannelWithoutTimes;

    /** Creates a finder that leaves waveforms alone in the channels whose modes are {@code textured}. */
    SplitFinder(FeatureTable table, StateOptions options, IntPredicate textured) {
        this.table = table;
        this.textured = textured;
        tuning = options.tuning();
        scores = new Scores(table);
        shortestStay = options.shortestStay();
        loneChannelWithoutTimes = Double.isNaN(options.period().getAsDouble())
                && table.columns.stream().filter(Column::isPlainLevel).count() == 1;
    }

    /** Returns the best offer for a leaf's rows, after the splits {@code made}. A distinct level is worth {@code enough}. */
    Optional<Offer> best(int leaf, int[] rows, double enough, List<Split> made) {
        Scores.Sum whole = scores.sum(rows);
        double shallowest = tuning.valley() * tuning.hysteresis() * tuning.hysteresis();
        Offer best = null;
        for (Column column : table.columns) {
            for (Valley valley : new Density(column, rows, table.weights).valleys(shallowest)) {
                boolean deciding = !column.measure().isResidual()
                        && made.stream().map(Split::measure).anyMatch(column.measure()::equals);
                Candidate candidate = new Candidate(column, valley, rows, deciding);
                if (candidate.hasStatesOnBothSides()
                        && candidate.isDeepEnough()
                        && !candidate.isLeftToTexture()
                        && !candidate.isPartOfAWave()) {
                    double gain = candidate.gain(whole);
                    double priority = candidate.priority(gain, enough, whole);
                    if (best == null || priority > best.priority) {
                        best = new Offer(candidate.toSplit(leaf), gain, priority);
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private final class Candidate {
        private final Column column;
        private final Feature feature;
        private final Valley valley;
        private final Division division;

        /** Whether its measure already decides between states. */
        private final boolean deciding;

        /** Whether it runs between present states. Ids should last, so it is then kept more easily than it was made. */
        private final boolean present;

        /** Whether the minority is a steady level, far from all others. That is plain after a few samples. */
        private final boolean farApart;

        /** Whether the minority is steady, and has long visits behind a deep valley. */
        private final boolean lasting;

        private final double depth;

        Candidate(Column column, Valley valley, int[] rows, boolean deciding) {
            this.column = column;
            this.valley = valley;
            this.deciding = deciding;
            feature = column.feature();
            division = new Division(table, column, rows, valley.cut());
            present = division.separatesPresentStates();
            boolean steady = present || division.isSteady();
            double gap = (valley.gapEnd() - valley.gapStart() + 1.0) / Axis.BINS_PER_RANGE;
            farApart = steady
                    && feature == Feature.LEVEL
                    && column.axis().isLinear()
                    && gap >= tuning.gap() / (deciding ? 2 : 1);
            depth = farApart ? 0 : (valley.floor() + doubt()) / valley.peak();
            lasting = steady && hasLongVisits() && depth < loneValley();
        }

        /** Any feature but the level is slow, so it can only follow long visits. */
        boolean hasStatesOnBothSides() {
            boolean distinct = farApart || (!column.measure().isResidual() && (lasting || isCommon()));
            return distinct
                    && division.samples >= FEWEST_SAMPLES
                    // One observation can stand for thousands of samples, and still be an outlier.
                    && division.minority.length > FEWEST_SAMPLES / 2
                    && division.flicker() <= tuning.flicker() * ease()
                    && division.meanStay() >= shortestStay
                    && (feature == Feature.LEVEL || hasLongVisits());
        }

        boolean isDeepEnough() {
            if (division.crossings >= RECURRING) {
                // A quick wave dwells at its peaks too, but it passes through the valley often.
                double passing = depth > NEGLIGIBLE ? division.flicker() / 3 : 0;
                return depth + passing <= tuning.valley() * ease() * ease();
            }
            return depth <= loneValley() * ease() && !isBridged();
        }

        /** Where texture already tells modes apart, a new threshold would cut the waves, or find those modes again. */
        boolean isLeftToTexture() {
            boolean step = farApart || (feature.isLevel() && hasLongVisits());
            return !present && !step && textured.test(column.measure().channel());
        }

        /** Where nothing else can tell, a level that glides to and fro every few hundred samples is taken for a wave. */
        boolean isPartOfAWave() {
            return loneChannelWithoutTimes
                    && feature.isLevel()
                    && division.crossings >= RECURRING
                    && valley.floor() > NEGLIGIBLE * valley.peak()
                    && division.meanStay() < RECURRING * Feature.LONGEST_WINDOW
                    && division.jump() < tuning.gap();
        }

        double gain(Scores.Sum whole) {
            Scores.Sum minority = scores.sum(division.minority);
            double share = minority.weight() * (1 - minority.weight() / whole.weight()) / table.totalWeight;
            double tempered = StrictMath.pow(4 * share, tuning.tempering()) / 4;
            double least = lasting ? tuning.rareShare() * whole.weight() / table.totalWeight : 0;
            double trust = StrictMath.pow(1 - depth, 3) * (feature == Feature.LEVEL ? 1 : tuning.dynamics());
            return Math.max(tempered, least) * scores.distance(minority, whole) * trust;
        }

        /** Whatever its gain, a distinct level is a state if it is rare, as a fault is, or a further step of a deciding channel. */
        double priority(double gain, double enough, Scores.Sum whole) {
            boolean rare = division.samples < tuning.rareShare() * whole.weight();
            boolean furtherStep = deciding && (farApart || (lasting && isClean() && isLargeStep()));
            double granted = (farApart && rare) || furtherStep ? enough + NEGLIGIBLE * gain : 0;
            return Math.max(gain * ease() * ease(), granted);
        }

        Split toSplit(int leaf) {
            Axis axis = column.axis();
            return new Split(
                    leaf,
                    column.measure(),
                    division.threshold,
                    (axis.start(valley.cut() + 2) - axis.start(valley.cut())) / 4,
                    division.side(false),
                    division.side(true),
                    isClean());
        }

        /**
         * Returns how much higher the valley's floor may really be. It may be low by chance among few samples, the more so
         * if they come from overlapping windows, and among few observations of many samples each.
         */
        private double doubt() {
            double weight = division.samples / division.minority.length;
            double sampling = present ? 0 : weight + 2 * Math.sqrt(valley.floor() * weight);
            return Math.max(Math.sqrt(feature.window) / 2, sampling);
        }

        private boolean isClean() {
            return feature == Feature.LEVEL && depth < loneValley() / 2;
        }

        private boolean isLargeStep() {
            double step = division.side(true).mean() - division.side(false).mean();
            return step >= tuning.gap() / 2 * column.axis().range();
        }

        private boolean isCommon() {
            return division.samples >= NEGLIGIBLE * table.totalWeight;
        }

        private boolean hasLongVisits() {
            return division.meanStay() >= Feature.LONGEST_WINDOW;
        }

        private double ease() {
            return present ? tuning.hysteresis() : 1;
        }

        /** A channel that wanders can make a valley that it crosses once or twice, so such a one must be deeper. */
        private double loneValley() {
            return tuning.valley() / 2;
        }

        /** Returns whether the stream only drifted across this valley while it was in other states. */
        private boolean isBridged() {
            return division.crossings < 2
                    && new Density(column, table.allRows(), table.weights).depthOf(valley) > loneValley() * ease();
        }
    }
}
