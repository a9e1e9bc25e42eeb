package org.modewatch.detector.streamscope.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.UnreadableStateException;
import org.modewatch.math.Vectors;

/** The sufficient statistics of a hidden Markov model with diagonal Gaussian outputs. */
final class Statistics {
    private final double[] weights;
    private final double[][] sums;
    private final double[][] squares;
    private final double[][] moves;

    Statistics(int states, int channels) {
        this(
                new double[states],
                new double[states][channels],
                new double[states][channels],
                new double[states][states]);
    }

    private Statistics(double[] weights, double[][] sums, double[][] squares, double[][] moves) {
        this.weights = weights;
        this.sums = sums;
        this.squares = squares;
        this.moves = moves;
    }

    static Statistics read(StateReader in, int channels) {
        Statistics read = new Statistics(in.readDoubles(), in.readMatrix(), in.readMatrix(), in.readMatrix());
        if (read.sums.length == 0 || read.sums[0].length != channels) {
            throw new UnreadableStateException("the state is not for " + channels + " channels");
        }
        return read;
    }

    int states() {
        return weights.length;
    }

    /** Counts a sample that came from {@code state} with the given probability. */
    void observe(int state, double[] sample, double probability) {
        weights[state] += probability;
        double[] sum = sums[state];
        double[] square = squares[state];
        for (int channel = 0; channel < sample.length; channel++) {
            double share = probability * sample[channel];
            sum[channel] += share;
            square[channel] += share * sample[channel];
        }
    }

    void move(int from, int to, double probability) {
        moves[from][to] += probability;
    }

    void add(Statistics other) {
        Vectors.addScaled(weights, 1, other.weights);
        for (int state = 0; state < states(); state++) {
            Vectors.addScaled(sums[state], 1, other.sums[state]);
            Vectors.addScaled(squares[state], 1, other.squares[state]);
            Vectors.addScaled(moves[state], 1, other.moves[state]);
        }
    }

    double weight(int state) {
        return weights[state];
    }

    double mean(int state, int channel) {
        return perSample(sums[state][channel], state);
    }

    double variance(int state, int channel) {
        double mean = mean(state, channel);
        return Math.max(0, perSample(squares[state][channel], state) - mean * mean);
    }

    /** Returns how likely each state is at the start of a segment, which may be anywhere in a cycle. */
    double[] starts() {
        return probabilities(weights);
    }

    double[] successors(int state) {
        return probabilities(moves[state]);
    }

    void save(StateWriter out) {
        out.writeDoubles(weights);
        out.writeMatrix(sums);
        out.writeMatrix(squares);
        out.writeMatrix(moves);
    }

    private double perSample(double total, int state) {
        return weights[state] > 0 ? total / weights[state] : 0;
    }

    /** The Krichevsky-Trofimov estimate, under which nothing is impossible. */
    private static double[] probabilities(double[] counts) {
        double total = counts.length / 2.0;
        for (double count : counts) {
            total += count;
        }
        double[] probabilities = new double[counts.length];
        for (int i = 0; i < counts.length; i++) {
            probabilities[i] = (counts[i] + 0.5) / total;
        }
        return probabilities;
    }
}
