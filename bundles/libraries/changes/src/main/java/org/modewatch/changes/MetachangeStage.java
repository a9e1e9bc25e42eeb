package org.modewatch.changes;

import java.util.function.DoubleConsumer;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Metachange;

/** Raises an alarm when a {@link Statistic} is high. Ignores a change that does not lie after the one before it. */
public final class MetachangeStage implements Metachange, Stateful {
    private final Statistic statistic;
    private final double threshold;
    private final AdaptiveAlarm adaptive;
    private long samples;
    private long lastChange;

    /** Reports every score above {@code threshold} or, if that is 0, those that are far above the usual ones. */
    public MetachangeStage(Statistic statistic, double threshold) {
        this.statistic = statistic;
        this.threshold = threshold;
        adaptive = new AdaptiveAlarm(statistic.notable());
    }

    @Override
    public void update(double[] sample, DoubleConsumer alarms) {
        samples++;
        statistic.sample(sample);
        report(alarms);
    }

    @Override
    public void change(long age, DoubleConsumer alarms) {
        long position = samples - age;
        if (position > lastChange) {
            lastChange = position;
            statistic.change(position);
            report(alarms);
        }
    }

    private void report(DoubleConsumer alarms) {
        for (Statistic.Score score = statistic.poll(); score != null; score = statistic.poll()) {
            double value = score.value();
            if (Double.isFinite(value) && (threshold > 0 ? value > threshold : adaptive.next(value))) {
                alarms.accept(value);
            }
        }
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeLong(samples);
        out.writeLong(lastChange);
        adaptive.save(out);
        statistic.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        samples = in.readLong();
        lastChange = in.readLong();
        adaptive.restore(in);
        statistic.restore(in);
    }
}
