package org.modewatch.states;

import java.util.Arrays;

/** Some rows of a table on the two sides of one threshold, and how the stream moves between those sides. */
final class Division {
    final double threshold;

    /** The rows of the side that has fewer samples. */
    final int[] minority;

    /** The number of samples on that side. */
    final double samples;

    /** How often one row is on one side and the next on the other. Thinning hides some crossings. */
    final int crossings;

    private final FeatureTable table;
    private final Column column;
    private final int[] rows;
    private final int cut;
    private final boolean minorityIsAbove;
    private final double total;

    /** The samples of the minority that were on the other side a {@link Feature#lag} earlier. */
    private final double arrivals;

    /** How often the rows come to the minority's side. Thinning hides some visits too. */
    private final int visits;

    /** Divides {@code rows} after the bin {@code cut}. */
    Division(FeatureTable table, Column column, int[] rows, int cut) {
        this.table = table;
        this.column = column;
        this.cut = cut;
        this.rows = rows;
        threshold = column.axis().start(cut + 1);
        int[] bins = column.bins();
        double above = 0;
        double below = 0;
        int crossed = 0;
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            if (bins[row] != Axis.UNKNOWN) {
                above += isAbove(row) ? table.weights[row] : 0;
                below += isAbove(row) ? 0 : table.weights[row];
                boolean follows = i > 0 && rows[i - 1] == row - 1 && bins[row - 1] != Axis.UNKNOWN;
                crossed += follows && isAbove(row - 1) != isAbove(row) ? 1 : 0;
            }
        }
        crossings = crossed;
        minorityIsAbove = above < below;
        samples = Math.min(above, below);
        total = above + below;

        int[] chosen = new int[rows.length];
        int count = 0;
        double arrived = 0;
        int begun = 0;
        for (int row : rows) {
            if (bins[row] != Axis.UNKNOWN && isAbove(row) == minorityIsAbove) {
                begun += count == 0 || chosen[count - 1] != row - 1 ? 1 : 0;
                chosen[count++] = row;
                arrived += hasJustArrived(row) ? table.weights[row] : 0;
            }
        }
        minority = Arrays.copyOf(chosen, count);
        arrivals = arrived;
        visits = begun;
    }

    /** Returns how often samples change sides, where 1 is as often as if each were drawn at random. */
    double flicker() {
        return arrivals / (samples * (1 - samples / total));
    }

    /** Returns the mean number of samples for which the stream stays on the minority's side. */
    double meanStay() {
        return samples / Math.max(arrivals / column.feature().lag(), visits);
    }

    /** Returns the mean step per sample with which the stream crosses over, as a share of the range. */
    double jump() {
        double bins = 0;
        for (int row : minority) {
            if (hasJustArrived(row)) {
                bins += table.weights[row]
                        * Math.abs(column.bins()[row] - column.axis().bin(column.earlier()[row]));
            }
        }
        return arrivals == 0 ? 0 : bins / arrivals / column.feature().lag() / Axis.BINS_PER_RANGE;
    }

    /** Returns whether the minority holds its level, unlike a start-up ramp or a thermal tail, which moves one way. */
    boolean isSteady() {
        Measure level = column.measure().isResidual()
                ? column.measure()
                : Measure.of(Feature.LEVEL.indexIn(column.measure().channel()));
        double net = 0;
        double moved = 0;
        for (int row : minority) {
            Observation observation = table.rows.get(row);
            double step = table.weights[row] * (level.valueOf(observation.features()) - level.earlierOf(observation));
            if (!Double.isNaN(step) && !hasJustArrived(row)) {
                net += step;
                moved += Math.abs(step);
            }
        }
        return Math.abs(net) <= moved / 2;
    }

    /** Returns whether it runs between the states that the rows have now, and hardly through any. */
    boolean separatesPresentStates() {
        double[] below = new double[StateOptions.MOST_STATES];
        double[] above = new double[StateOptions.MOST_STATES];
        for (int row : rows) {
            if (column.bins()[row] != Axis.UNKNOWN) {
                (isAbove(row) ? above : below)[table.states[row]] += table.weights[row];
            }
        }
        double strays = 0;
        boolean anyBelow = false;
        boolean anyAbove = false;
        for (int state = 0; state < below.length; state++) {
            strays += Math.min(below[state], above[state]);
            anyBelow |= below[state] > above[state];
            anyAbove |= above[state] > below[state];
        }
        return anyBelow && anyAbove && strays < samples / 4;
    }

    Split.Side side(boolean above) {
        double weight = 0;
        double sum = 0;
        double noise = 0;
        double range = column.axis().range();
        for (int row : rows) {
            float value = column.values()[row];
            double step = Math.abs(value - column.earlier()[row]);
            if (!Double.isNaN(step) && isAbove(row) == above && !hasJustArrived(row)) {
                weight += table.weights[row];
                sum += table.weights[row] * value;
                noise += table.weights[row] * Math.min(Math.min(step, range), Math.abs(value - threshold));
            }
        }
        return weight == 0 ? new Split.Side(0, threshold, 0) : new Split.Side(weight, sum / weight, noise / weight);
    }

    private boolean isAbove(int row) {
        return column.bins()[row] > cut;
    }

    private boolean hasJustArrived(int row) {
        float earlier = column.earlier()[row];
        return isAbove(row) ? earlier <= threshold : earlier > threshold;
    }
}
