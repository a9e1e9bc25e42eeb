package org.modewatch.changes;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;

/** MCAT (Eq. 11): the code length of the time between two changes, under an exponential law fitted to earlier ones. */
public final class IntervalCode implements Stateful {
    private final FadingMean intervals;
    private long previous = -1;

    /** With each change, the earlier intervals lose the share {@code discount} of their weight. */
    public IntervalCode(double discount) {
        intervals = new FadingMean(discount);
    }

    /** Returns the nats for the next change, or NaN for the first two. */
    public double next(long position) {
        double nats = Double.NaN;
        if (previous >= 0) {
            double interval = (double) (position - previous);
            double expected = intervals.value();
            nats = StrictMath.log(expected) + interval / expected;
            intervals.add(interval);
        }
        previous = position;
        return nats;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeLong(previous);
        intervals.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        previous = in.readLong();
        intervals.restore(in);
    }
}
