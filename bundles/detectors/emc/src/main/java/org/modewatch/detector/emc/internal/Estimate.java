package org.modewatch.detector.emc.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.model.MarkovChain;
import org.modewatch.api.model.SparseRow;

/**
 * The evolving chain. A symbol changes only the row of its context; the regulation that pulls every other row towards
 * uniform is caught up on when that row is next read. Time counts the symbols of the recording.
 */
final class Estimate implements MarkovChain {
    private final Contexts contexts;
    private final Decay regulation;
    private final Decay recency;
    private final Rows rows = new Rows();
    private final Snapshot snapshot = new Snapshot();
    private long time;
    private double visits;

    /** Creates a uniform chain whose shares reflect about the last {@code memory} symbols. */
    Estimate(Contexts contexts, double beta, int memory) {
        this.contexts = contexts;
        regulation = Decay.at(beta);
        recency = Decay.at(1.0 / (memory + 1));
    }

    long time() {
        return time;
    }

    /** Returns the number of visits behind the shares, each weighted by how recent it is. */
    double visits() {
        return visits;
    }

    /** Takes the next symbol. Its row keeps the fraction {@code lambda} of what it had learned. */
    void learn(int symbol, double lambda) {
        int context = contexts.current();
        contexts.advance(symbol);
        time++;
        if (context == Contexts.NONE) {
            return;
        }
        Row row = rows.of(context);
        snapshot.preserve(context, row);
        long age = time - row.stamp;
        row.learn(symbol, lambda * regulation.power(age - 1), 1 - lambda);
        row.visits = row.visits * recency.power(age) + 1;
        row.stamp = time;
        visits = visits * recency.power(1) + 1;
    }

    /**
     * Adds to {@code sum} the mass that {@code context} had at each time after {@code since} and up to now, as far back
     * as its last visit.
     */
    void accumulate(int context, long since, Row sum) {
        Row row = rows.of(context);
        long first = Math.max(row.stamp, since + 1);
        sum.addMass(row, regulation.power(first - row.stamp) * regulation.sum(time + 1 - first));
    }

    /** Makes the rows that were not visited after {@code since} uniform, as they would slowly become anyway. */
    void forgetUnvisited(long since) {
        for (int context = 0; context < rows.size(); context++) {
            Row row = rows.of(context);
            if (row.stamp <= since) {
                visits -= row.visits * recency.power(time - row.stamp);
                row.forget();
            }
        }
    }

    void takeSnapshot() {
        snapshot.takenAt = time;
        snapshot.visitsThen = visits;
    }

    /** Returns the chain as it was at the last {@link #takeSnapshot}. */
    MarkovChain snapshot() {
        return snapshot;
    }

    /** Starts again from a uniform chain, at time 0. */
    void reset() {
        contexts.interrupt();
        rows.clear();
        snapshot.overwritten.clear();
        time = 0;
        visits = 0;
        takeSnapshot();
    }

    @Override
    public int alphabet() {
        return contexts.alphabet();
    }

    @Override
    public int contexts() {
        return rows.size();
    }

    @Override
    public void row(int context, double[] row) {
        probabilities(rows.of(context), time, row);
    }

    @Override
    public void sparseRow(int context, SparseRow row) {
        probabilities(rows.of(context), time, row);
    }

    @Override
    public double share(int context) {
        return shareOf(rows.of(context), time, visits);
    }

    void save(StateWriter out) {
        out.writeLong(time);
        out.writeDouble(visits);
        rows.save(out);
        out.writeLong(snapshot.takenAt);
        out.writeDouble(snapshot.visitsThen);
        snapshot.overwritten.save(out);
    }

    void restore(StateReader in) {
        time = in.readLong();
        visits = in.readDouble();
        rows.restore(in);
        snapshot.takenAt = in.readLong();
        snapshot.visitsThen = in.readDouble();
        snapshot.overwritten.restore(in);
    }

    private void probabilities(Row row, long at, double[] into) {
        row.probabilities(regulation.power(at - row.stamp), alphabet(), into);
    }

    private void probabilities(Row row, long at, SparseRow into) {
        row.probabilities(regulation.power(at - row.stamp), into);
    }

    private double shareOf(Row row, long at, double allVisits) {
        return allVisits == 0 ? 1.0 / contexts() : row.visits * recency.power(at - row.stamp) / allVisits;
    }

    /** Costs nothing to take: it shares each row with the estimate until that row is first visited. */
    private final class Snapshot implements MarkovChain {
        final Rows overwritten = new Rows();
        long takenAt;
        double visitsThen;

        void preserve(int context, Row row) {
            if (row.stamp <= takenAt) {
                overwritten.of(context).copy(row);
            }
        }

        @Override
        public int alphabet() {
            return contexts.alphabet();
        }

        @Override
        public int contexts() {
            return rows.size();
        }

        @Override
        public void row(int context, double[] row) {
            probabilities(rowThen(context), takenAt, row);
        }

        @Override
        public void sparseRow(int context, SparseRow row) {
            probabilities(rowThen(context), takenAt, row);
        }

        @Override
        public double share(int context) {
            return shareOf(rowThen(context), takenAt, visitsThen);
        }

        private Row rowThen(int context) {
            Row row = rows.of(context);
            return row.stamp <= takenAt ? row : overwritten.of(context);
        }
    }
}
