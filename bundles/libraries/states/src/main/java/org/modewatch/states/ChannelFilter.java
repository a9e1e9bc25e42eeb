package org.modewatch.states;

import static org.modewatch.states.Feature.LEVEL;
import static org.modewatch.states.Feature.LONGEST_WINDOW;
import static org.modewatch.states.Feature.MEAN;
import static org.modewatch.states.Feature.SLOPE;
import static org.modewatch.states.Feature.SLOW_TREND;
import static org.modewatch.states.Feature.SPREAD;
import static org.modewatch.states.Feature.TREND;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Computes each {@link Feature} of one channel from its latest values. */
final class ChannelFilter {
    /** Larger values are cut to this, so that sums of them fit in a float. */
    private static final double LARGEST = 1e30;

    private static final int MASK = LONGEST_WINDOW - 1;

    final ChannelStatistics statistics = new ChannelStatistics();

    private final double[] values = new double[LONGEST_WINDOW];
    private final double[] means = new double[LONGEST_WINDOW];
    private final RunningMedian slope = new RunningMedian(SLOPE.window);
    private final RunningMedian trend = new RunningMedian(TREND.window);
    private final RunningMedian spread = new RunningMedian(SPREAD.window);
    private int now;

    ChannelFilter() {
        interrupt();
    }

    /** Takes the next value, which may be NaN, and writes the {@code channel}'s part of {@code features}. */
    void add(double value, float[] features, int channel) {
        double bounded = value > LARGEST ? LARGEST : value < -LARGEST ? -LARGEST : value;
        statistics.add(bounded, ago(0));
        filter(bounded, features, channel);
    }

    /** Forgets the latest values. */
    void interrupt() {
        Arrays.fill(values, Double.NaN);
        Arrays.fill(means, Double.NaN);
    }

    private void filter(double value, float[] features, int channel) {
        now = (now + 1) & MASK;
        values[now] = value;
        double origin = statistics.origin();
        double sum = 0;
        for (int age = 0; age < MEAN.window; age++) {
            sum += ago(age);
        }
        means[now] = sum / MEAN.window;
        double moves = Math.abs(value - ago(1)) + Math.abs(ago(1) - ago(2)) + Math.abs(ago(2) - ago(3));

        features[LEVEL.indexIn(channel)] = (float) (value - origin);
        features[MEAN.indexIn(channel)] = (float) (means[now] - origin);
        features[SLOPE.indexIn(channel)] = (float) slope.add(value - ago(1));
        features[TREND.indexIn(channel)] = (float) trend.add((value - ago(TREND.stride)) / TREND.stride);
        features[SLOW_TREND.indexIn(channel)] = (float) median(meanStep(0), meanStep(1), meanStep(2));
        features[SPREAD.indexIn(channel)] = (float) spread.add(moves / SPREAD.stride);
    }

    private double ago(int samples) {
        return values[(now - samples) & MASK];
    }

    private double meanStep(int steps) {
        int at = now - steps * SLOW_TREND.stride;
        return (means[at & MASK] - means[(at - SLOW_TREND.stride) & MASK]) / SLOW_TREND.stride;
    }

    private static double median(double a, double b, double c) {
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }

    void save(StateWriter out) {
        statistics.save(out);
        out.writeDoubles(IntStream.range(0, LONGEST_WINDOW)
                .mapToDouble(i -> ago(MASK - i))
                .toArray());
    }

    /** All else follows from the latest values, so they are filtered again. */
    void restore(StateReader in) {
        statistics.restore(in);
        float[] unused = new float[Feature.PER_CHANNEL];
        for (double value : in.readDoubles()) {
            filter(value, unused, 0);
        }
    }
}
