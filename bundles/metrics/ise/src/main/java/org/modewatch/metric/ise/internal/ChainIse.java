package org.modewatch.metric.ise.internal;

import java.util.Arrays;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.MarkovChain;
import org.modewatch.math.Vectors;

/**
 * The root of the mean squared error between the rows of two Markov chains. A context weighs as much as it occurs in
 * both together. The squared error of two rows is at most 2, which is the unit.
 */
final class ChainIse implements Metric<MarkovChain> {
    private double[] left = new double[0];
    private double[] right = new double[0];

    @Override
    public Class<MarkovChain> model() {
        return MarkovChain.class;
    }

    @Override
    public double distance(MarkovChain a, MarkovChain b) {
        if (left.length != a.alphabet()) {
            left = new double[a.alphabet()];
            right = new double[a.alphabet()];
        }
        int contexts = Math.max(a.contexts(), b.contexts());
        double error = 0;
        for (int context = 0; context < contexts; context++) {
            double weight = (read(a, context, left) + read(b, context, right)) / 2;
            error += weight * Vectors.squaredDistance(left, right);
        }
        return Math.min(1, Math.sqrt(error / 2));
    }

    /** Fills {@code row} and returns the share of its context. */
    private static double read(MarkovChain chain, int context, double[] row) {
        if (context >= chain.contexts()) {
            Arrays.fill(row, 1.0 / row.length);
            return 0;
        }
        chain.row(context, row);
        return chain.share(context);
    }
}
