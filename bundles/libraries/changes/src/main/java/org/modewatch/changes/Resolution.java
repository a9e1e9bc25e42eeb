package org.modewatch.changes;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;

/**
 * How finely each channel is measured, judged by the smallest step that it has taken. A variance below that of the
 * rounding error means nothing, so this gives a floor for variances that is free of units.
 */
public final class Resolution implements Stateful {
    private final double[] previous;
    private final double[] steps;

    public Resolution(int channels) {
        previous = new double[channels];
        steps = new double[channels];
        clear();
    }

    public void add(double[] sample) {
        for (int channel = 0; channel < steps.length; channel++) {
            double step = Math.abs(sample[channel] - previous[channel]);
            if (step < steps[channel] && step > 0) {
                steps[channel] = step;
            }
            previous[channel] = sample[channel];
        }
    }

    /** Returns whether the {@code channel} has had more than one value. */
    public boolean hasMoved(int channel) {
        return steps[channel] < Double.POSITIVE_INFINITY;
    }

    /** Returns {@code variance}, or that of the rounding error if it is larger. The result is positive. */
    public double floored(int channel, double variance) {
        double step = steps[channel];
        double floor = hasMoved(channel) ? step * step / 12 + Double.MIN_NORMAL : 1;
        return variance < floor ? floor : variance;
    }

    public void clear() {
        Arrays.fill(previous, Double.NaN);
        Arrays.fill(steps, Double.POSITIVE_INFINITY);
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeDoubles(previous);
        out.writeDoubles(steps);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        Saved.readInto(in, previous);
        Saved.readInto(in, steps);
    }
}
