package org.modewatch.testkit;

import java.util.Arrays;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.MarkovChain;

/** The largest Hellinger distance between two rows of the same context. Plain rather than fast. */
final class WorstRowMetric implements Metric<MarkovChain> {
    @Override
    public Class<MarkovChain> model() {
        return MarkovChain.class;
    }

    @Override
    public double distance(MarkovChain a, MarkovChain b) {
        double worst = 0;
        for (int context = 0; context < Math.max(a.contexts(), b.contexts()); context++) {
            double[] p = row(a, context);
            double[] q = row(b, context);
            double sum = 0;
            for (int symbol = 0; symbol < p.length; symbol++) {
                double difference = Math.sqrt(p[symbol]) - Math.sqrt(q[symbol]);
                sum += difference * difference;
            }
            worst = Math.max(worst, sum);
        }
        return Math.min(1, Math.sqrt(worst / 2));
    }

    private static double[] row(MarkovChain chain, int context) {
        double[] row = new double[chain.alphabet()];
        if (context < chain.contexts()) {
            chain.row(context, row);
        } else {
            Arrays.fill(row, 1.0 / row.length);
        }
        return row;
    }
}
