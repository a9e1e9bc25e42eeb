package org.modewatch.states;

import static org.modewatch.states.StateTuning.FEWEST_SAMPLES;
import static org.modewatch.states.StateTuning.NEGLIGIBLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The observations of a {@link Reservoir} as rows, with a {@link Column} for each feature that varies. */
final class FeatureTable {
    /** On a logarithmic axis, values that differ by less than this share are alike. */
    private static final double RELATIVE_GRAIN = 0.15;

    /** A range below this share of its values is only the rounding of floats. */
    private static final double ROUNDING = 1e-5;

    final List<Observation> rows;
    final double[] weights;

    /** The present state of each row, numbered from 0. */
    final int[] states;

    final double totalWeight;
    final List<Column> columns = new ArrayList<>();

    private final double bandwidth;

    FeatureTable(List<Observation> rows, List<ChannelStatistics> channels, StateTuning tuning) {
        this.rows = rows;
        bandwidth = tuning.bandwidth();
        weights = rows.stream().mapToDouble(row -> row.weight).toArray();
        Map<Integer, Integer> numbers = new HashMap<>();
        states = rows.stream()
                .mapToInt(row -> numbers.computeIfAbsent(row.state, state -> numbers.size()))
                .toArray();
        totalWeight = Arrays.stream(weights).sum();
        int features = channels.size() * Feature.PER_CHANNEL;
        float[][] values = new float[features][rows.size()];
        float[][] earlier = new float[features][rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            Observation observation = rows.get(row);
            for (int index = 0; index < features; index++) {
                values[index][row] = observation.value(index);
                earlier[index][row] = observation.earlier(index);
            }
        }
        for (int index = 0; index < features; index++) {
            ChannelStatistics channel = channels.get(Feature.channelOf(index));
            // A counter's level tells only the time.
            if (!(Feature.at(index).isLevel() && channel.isCounter())) {
                addColumns(index, values[index], earlier[index], channel);
            }
        }
        List<Column> levels = columns.stream().filter(Column::isPlainLevel).toList();
        Residuals residuals = new Residuals(levels, weights, bandwidth);
        levels.forEach(level -> residuals.of(level).ifPresent(columns::add));
    }

    int[] allRows() {
        return IntStream.range(0, weights.length).toArray();
    }

    private void addColumns(int index, float[] values, float[] earlier, ChannelStatistics channel) {
        Feature feature = Feature.at(index);
        WeightedValues known = new WeightedValues(values, weights);
        if (known.total() < FEWEST_SAMPLES) {
            return;
        }
        double outliers = Math.max(NEGLIGIBLE * known.total(), Math.min(FEWEST_SAMPLES / 2.0, known.total() / 8));
        if (feature == Feature.LEVEL && known.valueAt(outliers) == known.valueAt(known.total() - outliers + 1)) {
            outliers = 0; // whatever differs from a constant is of interest
        }
        double low = known.valueAt(outliers);
        double high = known.valueAt(known.total() - outliers + 1);
        if (high - low <= ROUNDING * Math.max(Math.abs(low), Math.abs(high))) {
            return;
        }
        double resolution = channel.resolution() / feature.stride;
        if (feature == Feature.SPREAD) {
            double unit = Math.max(RELATIVE_GRAIN * known.meanOf(value -> Math.min(value, high)), 2 * resolution);
            add(index, Axis.logarithmic(0, unit, low, high), RELATIVE_GRAIN, values, earlier);
        } else {
            // A gap that is no wider than the usual step, or than the rounding, divides nothing.
            double grain = Math.max(resolution / 2, feature.isLevel() ? typicalStep(values, earlier) : 0);
            add(index, Axis.linear(low, high), grain, values, earlier);
        }
        double zero = -channel.origin();
        double nothing = NEGLIGIBLE * (high - low);
        if (feature == Feature.LEVEL && restsAt(zero, nothing, known, values, earlier)) {
            double unit = Math.max(nothing / 2, 2 * resolution);
            add(index, Axis.logarithmic(zero, unit, low, high), RELATIVE_GRAIN, values, earlier);
        } else if (feature == Feature.LEVEL) {
            // Where a few samples make most of the range, the steps among all others must still show.
            double bulk = known.bulk();
            if (bulk > 2 * resolution && bulk < 4 * bandwidth * (high - low)) {
                double median = known.median();
                double reach = bulk / bandwidth;
                Axis axis = Axis.logarithmic(
                        median, bulk / 2, Math.max(low, median - reach), Math.min(high, median + reach));
                add(index, axis, RELATIVE_GRAIN, values, earlier);
            }
        }
    }

    private double typicalStep(float[] values, float[] earlier) {
        float[] steps = new float[values.length];
        for (int row = 0; row < values.length; row++) {
            steps[row] = Math.abs(values[row] - earlier[row]);
        }
        return new WeightedValues(steps, weights).median();
    }

    /** Where a channel rests at zero, and does not just pass it, even a small value means that something is on. */
    private boolean restsAt(double zero, double nothing, WeightedValues known, float[] values, float[] earlier) {
        double resting = 0;
        for (int row = 0; row < values.length; row++) {
            resting += Math.abs(values[row] - zero) + Math.abs(earlier[row] - zero) <= 2 * nothing ? weights[row] : 0;
        }
        double near = known.meanOf(value -> Math.abs(value - zero) <= 10 * nothing ? 1 : 0);
        return resting / known.total() > Math.max(2 * NEGLIGIBLE, near / 3);
    }

    private void add(int index, Axis axis, double grain, float[] values, float[] earlier) {
        if (axis.span() > 0) {
            columns.add(Column.of(Measure.of(index), axis, bandwidth, grain, values, earlier));
        }
    }
}
