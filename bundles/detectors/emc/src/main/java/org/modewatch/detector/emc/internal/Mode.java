package org.modewatch.detector.emc.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.model.MarkovChain;

/**
 * The mean of the estimate over all the symbols at which the stream was steady in one mode. While it is being followed,
 * the mean is valid only right after {@link #catchUp}.
 */
final class Mode implements MarkovChain {
    private final int number;
    private final Estimate estimate;
    private final Rows sums = new Rows();
    private long terms;
    private double visits;
    private long summedUpTo;

    Mode(int number, Estimate estimate) {
        this.number = number;
        this.estimate = estimate;
    }

    int number() {
        return number;
    }

    /** Starts to follow the estimate: its values from the next symbol on count towards the mean. */
    void follow() {
        summedUpTo = estimate.time();
    }

    /** Collects what the row of {@code context} has held since its last visit, before the next visit changes it. */
    void beforeVisit(int context) {
        Row sum = sums.of(context);
        estimate.accumulate(context, summedUpTo, sum);
        sum.visits++;
        visits++;
    }

    /** Brings all rows up to date. A mode that has not followed a single symbol becomes a copy of the estimate. */
    void catchUp() {
        boolean copy = terms == 0 && summedUpTo == estimate.time();
        long since = copy ? summedUpTo - 1 : summedUpTo;
        for (int context = 0; context < estimate.contexts(); context++) {
            Row sum = sums.of(context);
            estimate.accumulate(context, since, sum);
            if (copy) {
                sum.visits = estimate.share(context);
                visits += sum.visits;
            }
        }
        terms += estimate.time() - since;
        summedUpTo = estimate.time();
    }

    @Override
    public int alphabet() {
        return estimate.alphabet();
    }

    @Override
    public int contexts() {
        return sums.size();
    }

    @Override
    public void row(int context, double[] row) {
        sums.of(context).probabilities(1.0 / terms, alphabet(), row);
    }

    @Override
    public double share(int context) {
        return sums.of(context).visits / visits;
    }

    void save(StateWriter out) {
        sums.save(out);
        out.writeLong(terms);
        out.writeDouble(visits);
        out.writeLong(summedUpTo);
    }

    void restore(StateReader in) {
        sums.restore(in);
        terms = in.readLong();
        visits = in.readDouble();
        summedUpTo = in.readLong();
    }
}
