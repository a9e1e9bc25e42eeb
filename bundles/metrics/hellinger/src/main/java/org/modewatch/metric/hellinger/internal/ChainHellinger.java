package org.modewatch.metric.hellinger.internal;

import java.util.Arrays;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.MarkovChain;

/** The largest Hellinger distance between the rows that two Markov chains have for one context. */
final class ChainHellinger implements Metric<MarkovChain> {
    private double[] left = new double[0];
    private double[] right = new double[0];

    @Override
    public Class<MarkovChain> model() {
        return MarkovChain.class;
    }

    @Override
    public double distance(MarkovChain a, MarkovChain b) {
        return distanceUpTo(a, b, 1);
    }

    @Override
    public double distanceUpTo(MarkovChain a, MarkovChain b, double limit) {
        if (left.length != a.alphabet()) {
            left = new double[a.alphabet()];
            right = new double[a.alphabet()];
        }
        int contexts = Math.max(a.contexts(), b.contexts());
        double largest = 0;
        for (int context = 0; context < contexts && largest <= limit; context++) {
            read(a, context, left);
            read(b, context, right);
            largest = Math.max(largest, between(left, right));
        }
        return Math.min(1, largest);
    }

    private static void read(MarkovChain chain, int context, double[] row) {
        if (context < chain.contexts()) {
            chain.row(context, row);
        } else {
            Arrays.fill(row, 1.0 / row.length);
        }
    }

    private static double between(double[] p, double[] q) {
        double sum = 0;
        for (int symbol = 0; symbol < p.length; symbol++) {
            double gap = Math.sqrt(p[symbol]) - Math.sqrt(q[symbol]);
            sum += gap * gap;
        }
        return Math.sqrt(sum / 2);
    }
}
