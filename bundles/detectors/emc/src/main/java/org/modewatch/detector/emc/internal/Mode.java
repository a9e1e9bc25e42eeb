package org.modewatch.detector.emc.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.model.MarkovChain;
import org.modewatch.api.model.SparseRow;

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
    private double movements;
    private long checks;
    private double squaredDistances;
    private long distances;

    Mode(int number, Estimate estimate) {
        this.number = number;
        this.estimate = estimate;
    }

    int number() {
        return number;
    }

    /** Starts from the estimate's visits, without which the shares of a young mode would be mere noise. */
    void inheritVisits() {
        visits = estimate.visits();
        for (int context = 0; context < estimate.contexts(); context++) {
            sums.of(context).visits = visits * estimate.share(context);
        }
    }

    /** Returns the mean distance that the estimate moves between two checks in this mode. */
    double movement() {
        return movements / checks;
    }

    void noteMovement(double distance) {
        movements += distance;
        checks++;
    }

    /** Returns the estimate's mean squared distance from this mode, with a {@code guess} counted {@code weight} times. */
    double scatter(double guess, double weight) {
        return (weight * guess + squaredDistances) / (weight + distances);
    }

    void noteDistance(double distance) {
        squaredDistances += distance * distance;
        distances++;
    }

    /** Tells whether there is a mean yet, which takes one symbol. */
    boolean hasMean() {
        return terms > 0 || summedUpTo < estimate.time();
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
        long since = terms == 0 ? Math.min(summedUpTo, estimate.time() - 1) : summedUpTo;
        for (int context = 0; context < estimate.contexts(); context++) {
            estimate.accumulate(context, since, sums.of(context));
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
    public void sparseRow(int context, SparseRow row) {
        sums.of(context).probabilities(1.0 / terms, row);
    }

    @Override
    public double share(int context) {
        return visits == 0 ? 1.0 / contexts() : sums.of(context).visits / visits;
    }

    void save(StateWriter out) {
        sums.save(out);
        out.writeLong(terms);
        out.writeDouble(visits);
        out.writeLong(summedUpTo);
        out.writeDouble(movements);
        out.writeLong(checks);
        out.writeDouble(squaredDistances);
        out.writeLong(distances);
    }

    void restore(StateReader in) {
        sums.restore(in);
        terms = in.readLong();
        visits = in.readDouble();
        summedUpTo = in.readLong();
        movements = in.readDouble();
        checks = in.readLong();
        squaredDistances = in.readDouble();
        distances = in.readLong();
    }
}
