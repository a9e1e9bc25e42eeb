package org.modewatch.changes;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;

/** How much a code length differs from the one before, as a share of that. */
public final class Rate implements Stateful {
    /** The least rate that is worth an alarm. Halving an interval of up to 100,000 samples just exceeds it. */
    public static final double NOTABLE = 0.039;

    /** No interval costs less than one nat, so this only guards a sum with something negative. */
    private static final double LEAST_DIVISOR = 1;

    private double previous = Double.NaN;

    /** Returns NaN unless both this value and the one before are numbers. */
    public double next(double nats) {
        double rate = Math.abs(nats - previous) / Math.max(LEAST_DIVISOR, Math.abs(previous));
        previous = nats;
        return rate;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeDouble(previous);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        previous = in.readDouble();
    }
}
