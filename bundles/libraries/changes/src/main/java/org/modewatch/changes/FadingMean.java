package org.modewatch.changes;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;

/** A mean in which each value counts for less than the one after it. */
final class FadingMean implements Stateful {
    private final double kept;
    private double weight;
    private double sum;

    FadingMean(double discount) {
        kept = 1 - discount;
    }

    void add(double value) {
        weight = kept * weight + 1;
        sum = kept * sum + value;
    }

    /** Returns NaN before the first value. */
    double value() {
        return sum / weight;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeDouble(weight);
        out.writeDouble(sum);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        weight = in.readDouble();
        sum = in.readDouble();
    }
}
