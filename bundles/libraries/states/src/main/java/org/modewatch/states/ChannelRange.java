package org.modewatch.states;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * How one channel's {@link StateTracker#level} varies. All is 0 for a constant or a counter.
 *
 * @param low where its usual range starts
 * @param span the width of that range
 * @param bulk the width of the range without the lowest and highest tenth of the samples
 * @param explained the share of its variance that lies between the states
 * @param step its mean change from one sample to the next, as a share of the span
 */
public record ChannelRange(double low, double span, double bulk, double explained, double step) {
    static final ChannelRange NONE = new ChannelRange(0, 0, 0, 0, 0);

    /** Returns the range of each channel, for a table whose rows are in the given {@code leaves}. */
    static List<ChannelRange> of(FeatureTable table, int[] leaves, int leafCount, int channels) {
        List<ChannelRange> ranges = new ArrayList<>(Collections.nCopies(channels, NONE));
        table.columns.stream()
                .filter(Column::isPlainLevel)
                .forEach(
                        column -> ranges.set(column.measure().channel(), of(column, table.weights, leaves, leafCount)));
        return ranges;
    }

    private static ChannelRange of(Column column, double[] weights, int[] leaves, int leafCount) {
        double[] leafWeights = new double[leafCount];
        double[] leafSums = new double[leafCount];
        double total = 0;
        double sum = 0;
        double squares = 0;
        double steps = 0;
        for (int row = 0; row < leaves.length; row++) {
            if (column.bins()[row] != Axis.UNKNOWN) {
                double bin = Axis.usual(column.bins()[row]);
                double step = Math.abs(column.values()[row] - column.earlier()[row])
                        / column.axis().span();
                leafWeights[leaves[row]] += weights[row];
                leafSums[leaves[row]] += weights[row] * bin;
                total += weights[row];
                sum += weights[row] * bin;
                squares += weights[row] * bin * bin;
                steps += Double.isNaN(step) ? 0 : weights[row] * Math.min(1, step);
            }
        }
        double between = -sum * sum / total;
        for (int leaf = 0; leaf < leafCount; leaf++) {
            between += leafWeights[leaf] == 0 ? 0 : leafSums[leaf] * leafSums[leaf] / leafWeights[leaf];
        }
        double all = squares - sum * sum / total + total; // a bin is not infinitely narrow
        double bulk = new WeightedValues(column.values(), weights).bulk();
        return new ChannelRange(column.axis().low(), column.axis().span(), bulk, between / all, steps / total);
    }

    void save(StateWriter out) {
        out.writeDoubles(new double[] {low, span, bulk, explained, step});
    }

    static ChannelRange read(StateReader in) {
        double[] saved = in.readDoubles();
        return new ChannelRange(saved[0], saved[1], saved[2], saved[3], saved[4]);
    }
}
