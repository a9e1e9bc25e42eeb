package org.modewatch.metachange.mcat.internal;

import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.changes.IntervalCode;
import org.modewatch.changes.Rate;
import org.modewatch.changes.Statistic;

/** MCD-T: scores a change, as soon as it is reported, by the {@link Rate} of its {@link IntervalCode}. */
public final class TimeStatistic implements Statistic {
    private final IntervalCode intervals;
    private final Rate rate = new Rate();
    private @Nullable Score due;

    public TimeStatistic(double discount) {
        intervals = new IntervalCode(discount);
    }

    @Override
    public void sample(double[] sample) {
        // Only the times of the changes count.
    }

    @Override
    public void change(long position) {
        due = new Score(position, rate.next(intervals.next(position)));
    }

    @Override
    public @Nullable Score poll() {
        Score score = due;
        due = null;
        return score;
    }

    @Override
    public double notable() {
        return Rate.NOTABLE;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        intervals.save(out);
        rate.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        intervals.restore(in);
        rate.restore(in);
    }
}
