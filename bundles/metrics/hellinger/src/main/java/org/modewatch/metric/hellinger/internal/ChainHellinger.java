package org.modewatch.metric.hellinger.internal;

import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.MarkovChain;
import org.modewatch.api.model.SparseRow;

/** The largest Hellinger distance between the rows that two Markov chains have for one context. */
final class ChainHellinger implements Metric<MarkovChain> {
    private SparseRow left = new SparseRow(0);
    private SparseRow right = new SparseRow(0);

    /** The context that decided the last distance with a limit. Starting there often stops the next at once. */
    private int worst;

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
        if (left.alphabet() != a.alphabet()) {
            left = new SparseRow(a.alphabet());
            right = new SparseRow(a.alphabet());
        }
        int contexts = Math.max(a.contexts(), b.contexts());
        double largestSquare = 0;
        double largest = 0;
        int context = worst < contexts ? worst : 0;
        for (int done = 0; done < contexts && largest <= limit; done++) {
            read(a, context, left);
            read(b, context, right);
            double square = squaredDistance(left, right);
            if (square > largestSquare) {
                largestSquare = square;
                largest = Math.sqrt(square);
                worst = limit < 1 ? context : worst;
            }
            context = context + 1 == contexts ? 0 : context + 1;
        }
        return Math.min(1, largest);
    }

    private static void read(MarkovChain chain, int context, SparseRow row) {
        if (context < chain.contexts()) {
            chain.sparseRow(context, row);
        } else {
            row.fill(1.0 / row.alphabet());
        }
    }

    /** Walks both lists in step. The symbols that are in neither all have the same gap. */
    private static double squaredDistance(SparseRow p, SparseRow q) {
        double sum = 0;
        int unlisted = p.alphabet();
        for (int i = 0, j = 0; i < p.size() || j < q.size(); unlisted--) {
            int lead = p.symbol(i) - q.symbol(j);
            double ofP = lead <= 0 ? p.probability(i++) : p.rest();
            double ofQ = lead >= 0 ? q.probability(j++) : q.rest();
            sum += squaredGap(ofP, ofQ);
        }
        return (sum + unlisted * squaredGap(p.rest(), q.rest())) / 2;
    }

    /** Returns (√p − √q)², multiplied out to save a root. */
    private static double squaredGap(double p, double q) {
        return p + q - 2 * Math.sqrt(p * q);
    }
}
