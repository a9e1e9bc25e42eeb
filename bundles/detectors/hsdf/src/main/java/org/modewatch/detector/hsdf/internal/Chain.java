package org.modewatch.detector.hsdf.internal;

import org.modewatch.api.model.MarkovChain;

/**
 * Shows a machine to a metric. The row of a rare context is drawn towards uniform, by as much in a long class as in a
 * single epoch, so that a few chance symbols cannot decide a distance.
 */
final class Chain implements MarkovChain {
    /** A context that occurs this often in an epoch is drawn halfway. */
    private static final double RARE = 16;

    private final Contexts contexts;
    private final int epoch;
    private Machine machine = new Machine();

    Chain(Contexts contexts, int epoch) {
        this.contexts = contexts;
        this.epoch = epoch;
    }

    /** Shows {@code shown} from now on. */
    Chain showing(Machine shown) {
        machine = shown;
        return this;
    }

    @Override
    public int alphabet() {
        return contexts.alphabet();
    }

    @Override
    public int contexts() {
        return machine.contexts();
    }

    @Override
    public void row(int context, double[] row) {
        double prior = RARE * machine.total() / epoch;
        double scale = 1 / (machine.visits(context) + prior);
        double each = prior / alphabet();
        for (int symbol = 0; symbol < alphabet(); symbol++) {
            row[symbol] = (machine.count(context, symbol) + each) * scale;
        }
    }

    @Override
    public double share(int context) {
        return (double) machine.visits(context) / machine.total();
    }
}
