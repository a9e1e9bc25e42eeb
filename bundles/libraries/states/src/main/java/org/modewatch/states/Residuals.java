package org.modewatch.states;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds channels that keep to a line against another, as a pump's flow does against its speed. One state then covers many
 * operating points, and a fault is what leaves the line.
 */
final class Residuals {
    /** A residual is seen at this magnification, since the line has taken most of the channel's variation away. */
    private static final int ZOOM = 3;

    private final List<Column> levels;
    private final double[] weights;
    private final double bandwidth;

    private record Line(double offset, double slope, double explained) {}

    Residuals(List<Column> levels, double[] weights, double bandwidth) {
        this.levels = levels;
        this.weights = weights;
        this.bandwidth = bandwidth;
    }

    /** Returns a level's distance from its line against the level that it follows best, if most samples are on that. */
    Optional<Column> of(Column level) {
        return levels.stream()
                .filter(other -> other.measure().index() != level.measure().index())
                .map(other -> Map.entry(other, fit(level, other, weights).explained))
                .filter(partner -> partner.getValue() > 0.5)
                .max(Map.Entry.comparingByValue())
                .flatMap(partner -> against(level, partner.getKey()));
    }

    /** Fits by least trimmed squares (Rousseeuw, 1984), so that the faults do not pull the line towards them. */
    private Optional<Column> against(Column level, Column partner) {
        Line line = fit(level, partner, weights);
        float[] misses = new float[weights.length];
        double[] kept = new double[weights.length];
        float typicalMiss = 0;
        for (int round = 0; round < ZOOM; round++) {
            for (int row = 0; row < misses.length; row++) {
                misses[row] = (float) Math.abs(level.values()[row] - line.offset - line.slope * partner.values()[row]);
            }
            typicalMiss = new WeightedValues(misses, weights).median();
            for (int row = 0; row < misses.length; row++) {
                kept[row] = misses[row] <= Scores.OUTLIER * typicalMiss ? weights[row] : 0;
            }
            line = fit(level, partner, kept);
        }
        double span = level.axis().span() / ZOOM;
        if (!(line.explained > 0.5 && typicalMiss < bandwidth * level.axis().span() && isSpreadOut(partner, kept))) {
            return Optional.empty();
        }
        float slope = (float) line.slope;
        float[] values = new float[weights.length];
        float[] earlier = new float[weights.length];
        for (int row = 0; row < values.length; row++) {
            values[row] = level.values()[row] - slope * partner.values()[row];
            earlier[row] = level.earlier()[row] - slope * partner.earlier()[row];
        }
        Measure measure = new Measure(level.measure().index(), partner.measure().index(), slope);
        Axis axis = Axis.linear(line.offset - span / 2, line.offset + span / 2);
        return Optional.of(Column.of(measure, axis, bandwidth, 0, values, earlier));
    }

    /** Two clusters lie on a line too, so the samples must be at many points along it. */
    private static boolean isSpreadOut(Column column, double[] weights) {
        double[] counts = new double[Axis.BINS];
        for (int row = 0; row < weights.length; row++) {
            counts[Axis.usual(column.bins()[row])] += weights[row];
        }
        double even = Arrays.stream(counts).sum() / Axis.BINS_PER_RANGE;
        return Arrays.stream(counts).filter(count -> count > even / 2).count() > Axis.BINS_PER_RANGE / ZOOM;
    }

    /** Fits by least squares over the rows in the usual range of both. All is NaN where they do not vary. */
    private static Line fit(Column level, Column partner, double[] weights) {
        double total = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumXy = 0;
        double sumYy = 0;
        for (int row = 0; row < weights.length; row++) {
            if (Axis.isUsual(level.bins()[row]) && Axis.isUsual(partner.bins()[row])) {
                double x = partner.values()[row];
                double y = level.values()[row];
                total += weights[row];
                sumX += weights[row] * x;
                sumY += weights[row] * y;
                sumXx += weights[row] * x * x;
                sumXy += weights[row] * x * y;
                sumYy += weights[row] * y * y;
            }
        }
        double covariance = sumXy - sumX * sumY / total;
        double slope = covariance / (sumXx - sumX * sumX / total);
        return new Line((sumY - slope * sumX) / total, slope, slope * covariance / (sumYy - sumY * sumY / total));
    }
}
