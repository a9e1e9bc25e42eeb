package org.modewatch.metric.pfsa.internal;

import java.util.Arrays;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.MarkovChain;

/**
 * The distance of two automata by the words that they produce (Akintayo and Sarkar, eq. 20), scaled to 0..1.
 *
 * <p>The series is cut after two terms: single symbols and, at half the weight, a context with its next symbol. Those
 * longer words determine the chain, so the distance is 0 only between chains that produce the same.
 */
final class WordDistance implements Metric<MarkovChain> {
    private final double sequenceWeight;
    private double[] left = new double[0];
    private double[] right = new double[0];
    private double[] symbolGaps = new double[0];

    /** Without {@code sequences}, the series is cut after single symbols, as in the paper's experiments. */
    WordDistance(boolean sequences) {
        sequenceWeight = sequences ? 0.5 : 0;
    }

    @Override
    public Class<MarkovChain> model() {
        return MarkovChain.class;
    }

    @Override
    public double distance(MarkovChain a, MarkovChain b) {
        prepare(a.alphabet());
        double sequences = 0;
        for (int context = Math.max(a.contexts(), b.contexts()) - 1; context >= 0; context--) {
            double leftShare = read(a, context, left);
            double rightShare = read(b, context, right);
            for (int symbol = 0; symbol < symbolGaps.length; symbol++) {
                double gap = leftShare * left[symbol] - rightShare * right[symbol];
                symbolGaps[symbol] += gap;
                sequences += Math.abs(gap);
            }
        }
        double symbols = 0;
        for (double gap : symbolGaps) {
            symbols += Math.abs(gap);
        }
        return Math.min(1, (symbols + sequenceWeight * sequences) / (2 * (1 + sequenceWeight)));
    }

    private void prepare(int alphabet) {
        if (symbolGaps.length != alphabet) {
            left = new double[alphabet];
            right = new double[alphabet];
            symbolGaps = new double[alphabet];
        }
        Arrays.fill(symbolGaps, 0);
    }

    /** Returns the share of a context, and reads its row unless that share is 0. */
    private static double read(MarkovChain chain, int context, double[] row) {
        double share = context < chain.contexts() ? chain.share(context) : 0;
        if (share > 0) {
            chain.row(context, row);
        }
        return share;
    }
}
