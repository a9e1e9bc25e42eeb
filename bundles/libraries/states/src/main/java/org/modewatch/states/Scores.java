package org.modewatch.states;

import java.util.List;

/** The standard scores of all features, by which a split is judged: a true change of state shows in many of them. */
final class Scores {
    /** Slopes and spreads further out than this many deviations count no more, or short transients would outweigh states. */
    static final double OUTLIER = 3;

    /** Beyond this many features, which four channels have, each further one dilutes a split less. */
    private static final double FEW_FEATURES = 20;

    private final float[][] byRow;
    private final double[] weights;
    private final double features;

    Scores(FeatureTable table) {
        weights = table.weights;
        List<Column> columns = table.columns.stream()
                .filter(column ->
                        column.feature() != Feature.MEAN && !column.measure().isResidual()) // they repeat the level
                .toList();
        byRow = new float[weights.length][columns.size()];
        for (int at = 0; at < columns.size(); at++) {
            standardize(columns.get(at), at);
        }
        features = Math.min(columns.size(), StrictMath.cbrt(FEW_FEATURES * columns.size() * columns.size()));
    }

    private void standardize(Column column, int at) {
        int[] bins = column.bins();
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int row = 0; row < bins.length; row++) {
            if (bins[row] != Axis.UNKNOWN) {
                double bin = Axis.usual(bins[row]);
                total += weights[row];
                sum += weights[row] * bin;
                squares += weights[row] * bin * bin;
            }
        }
        double mean = sum / total;
        double deviation = Math.sqrt(squares / total - mean * mean + column.bandwidth() * column.bandwidth());
        boolean level = column.feature().isLevel();
        int least = level ? 0 : Axis.usual((int) (mean - OUTLIER * deviation));
        int most = level ? Axis.BINS : Axis.usual((int) Math.ceil(mean + OUTLIER * deviation));
        double scale = 1 / deviation;
        for (int row = 0; row < bins.length; row++) {
            if (bins[row] != Axis.UNKNOWN) {
                byRow[row][at] = (float) ((Math.max(least, Math.min(most, bins[row])) - mean) * scale);
            }
        }
    }

    /** Returns the weighted sums of the scores of some rows. */
    Sum sum(int[] rows) {
        float[] sums = new float[byRow[0].length];
        double total = 0;
        for (int row : rows) {
            float weight = (float) weights[row];
            float[] scores = byRow[row];
            total += weights[row];
            for (int at = 0; at < sums.length; at++) {
                sums[at] += weight * scores[at];
            }
        }
        return new Sum(total, sums);
    }

    /** Returns the squared distance, per feature, from the mean of a {@code part} to that of the rest of the {@code whole}. */
    double distance(Sum part, Sum whole) {
        double squares = 0;
        for (int at = 0; at < part.scores.length; at++) {
            double step =
                    part.scores[at] / part.weight - (whole.scores[at] - part.scores[at]) / (whole.weight - part.weight);
            squares += step * step;
        }
        return squares / features;
    }

    record Sum(double weight, float[] scores) {}
}
