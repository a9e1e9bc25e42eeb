package org.modewatch.metachange.mci.internal;

import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.changes.IntervalCode;
import org.modewatch.changes.Rate;
import org.modewatch.changes.StateStatistic;
import org.modewatch.changes.Statistic;

/**
 * MCD (Eq. 17): scores a change by the {@link Rate} of its {@link IntervalCode} plus its weighted {@link
 * StateStatistic}. Where the latter cannot be had, its last value stands in, so that only the time counts.
 */
public final class IntegratedStatistic implements Statistic {
    private final IntervalCode intervals;
    private final StateStatistic state;
    private final double weight;
    private final Rate rate = new Rate();
    private double shiftNats;

    public IntegratedStatistic(IntervalCode intervals, StateStatistic state, double weight) {
        this.intervals = intervals;
        this.state = state;
        this.weight = weight;
    }

    @Override
    public void sample(double[] sample) {
        state.sample(sample);
    }

    @Override
    public void change(long position) {
        state.change(position);
    }

    @Override
    public @Nullable Score poll() {
        Score shift = state.poll();
        if (shift == null) {
            return null;
        }
        if (Double.isFinite(shift.value())) {
            shiftNats = shift.value();
        }
        return new Score(shift.position(), rate.next(intervals.next(shift.position()) + weight * shiftNats));
    }

    @Override
    public double notable() {
        return Rate.NOTABLE;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeDouble(shiftNats);
        intervals.save(out);
        state.save(out);
        rate.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        shiftNats = in.readDouble();
        intervals.restore(in);
        state.restore(in);
        rate.restore(in);
    }
}
