package org.modewatch.states;

import static org.modewatch.states.StateTuning.FEWEST_SAMPLES;
import static org.modewatch.states.StateTuning.NEGLIGIBLE;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** What all values of a channel say of it: where they lie, how they are rounded, and whether they only count up. */
final class ChannelStatistics {
    /** So many values are enough to outvote a glitch, and more than a switch or a set of codes takes. */
    private static final int FEW = 5;

    private double[] firstValues = {};
    private double[] distinctValues = {};
    private double origin = Double.NaN;
    private double smallestStep = Double.POSITIVE_INFINITY;
    private long rises;
    private long falls;

    /** Takes a value and the one before it. Either may be NaN. */
    void add(double value, double previous) {
        if (value > previous) {
            rises++;
        } else if (value < previous) {
            falls++;
        }
        double step = Math.abs(value - previous);
        if (step > 0 && step < smallestStep) {
            smallestStep = step;
        }
        if (distinctValues.length < FEW && !Double.isNaN(value)) {
            noteEarly(value);
        }
    }

    private void noteEarly(double value) {
        if (firstValues.length < FEW) {
            firstValues = with(firstValues, value);
            origin = firstValues.length == FEW ? firstValues[FEW / 2] : Double.NaN;
        }
        if (Arrays.binarySearch(distinctValues, value + 0.0) < 0) { // adding 0 makes -0 equal to 0
            distinctValues = with(distinctValues, value + 0.0);
        }
    }

    private static double[] with(double[] sorted, double value) {
        double[] longer = Arrays.copyOf(sorted, sorted.length + 1);
        longer[sorted.length] = value;
        Arrays.sort(longer);
        return longer;
    }

    /** Returns the value from which levels are counted, so that a float holds them at any offset; at first NaN. */
    double origin() {
        return origin;
    }

    /** Returns the step to which values are rounded or held by a deadband, or 0 if they are few and so distinct. */
    double resolution() {
        return distinctValues.length == FEW && rises + falls > 0 ? smallestStep : 0;
    }

    boolean isConstant() {
        return distinctValues.length == 1;
    }

    /** A counter falls only when it is reset. */
    boolean isCounter() {
        return rises >= FEWEST_SAMPLES && falls <= NEGLIGIBLE * rises;
    }

    void save(StateWriter out) {
        out.writeMatrix(new double[][] {firstValues, distinctValues, {origin, smallestStep}});
        out.writeLong(rises);
        out.writeLong(falls);
    }

    void restore(StateReader in) {
        double[][] saved = in.readMatrix();
        firstValues = saved[0];
        distinctValues = saved[1];
        origin = saved[2][0];
        smallestStep = saved[2][1];
        rises = in.readLong();
        falls = in.readLong();
    }
}
