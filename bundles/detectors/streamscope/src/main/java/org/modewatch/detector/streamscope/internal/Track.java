package org.modewatch.detector.streamscope.internal;

import java.util.Arrays;

/** One regime's part of the Viterbi trellis: for each state, the cheapest path to it and where its segment began. */
final class Track {
    private final Hmm model;
    private final double stayBits;
    private double[] bits;
    private double[] nextBits;
    private int[] starts;
    private int[] nextStarts;

    Track(Regime regime) {
        model = regime.model();
        stayBits = regime.stayBits();
        bits = new double[model.states()];
        nextBits = new double[model.states()];
        starts = new int[model.states()];
        nextStarts = new int[model.states()];
        Arrays.fill(bits, Double.POSITIVE_INFINITY);
    }

    /** Takes sample {@code t}, at which a new segment can begin for {@code entryBits}. A tie stays. */
    void advance(int t, double[] sample, double entryBits) {
        for (int to = 0; to < bits.length; to++) {
            double least = entryBits + model.startBits(to);
            int start = t;
            double[] arrivals = model.arrivalBits(to);
            for (int from = 0; from < bits.length; from++) {
                double staying = bits[from] + stayBits + arrivals[from];
                if (staying <= least) {
                    least = staying;
                    start = starts[from];
                }
            }
            nextBits[to] = least + model.outputBits(to, sample);
            nextStarts[to] = start;
        }
        double[] spareBits = bits;
        bits = nextBits;
        nextBits = spareBits;
        int[] spareStarts = starts;
        starts = nextStarts;
        nextStarts = spareStarts;
    }

    int states() {
        return bits.length;
    }

    double bits(int state) {
        return bits[state];
    }

    int start(int state) {
        return starts[state];
    }
}
