package org.modewatch.detector.streamscope.internal;

import java.util.Arrays;
import java.util.List;

/** A hidden Markov model as a code: what starts, moves and outputs cost in bits, at the window's present scale. */
final class Hmm {
    /** No value costs more than one that is six deviations out, so that a few samples cannot outvote the rest. */
    private static final double FARTHEST_SQUARED = 36;

    private static final double BITS_PER_SQUARE = 0.5 / DescriptionLength.LN_2;

    private final Statistics statistics;
    private final double[] startBits;

    /** Indexed {@code [to][from]}. */
    private final double[][] arrivalBits;

    private final double[] widthBits;
    private final double[][] means;
    private final double[][] precisions;

    Hmm(Statistics statistics, Window window) {
        this.statistics = statistics;
        int states = statistics.states();
        startBits = new double[states];
        arrivalBits = new double[states][states];
        widthBits = new double[states];
        means = new double[states][window.channels()];
        precisions = new double[states][window.channels()];
        double[] starts = statistics.starts();
        for (int state = 0; state < states; state++) {
            startBits[state] = -DescriptionLength.lg(starts[state]);
            double[] successors = statistics.successors(state);
            for (int next = 0; next < states; next++) {
                arrivalBits[next][state] = -DescriptionLength.lg(successors[next]);
            }
            for (int channel = 0; channel < window.channels(); channel++) {
                double blur = window.blur(channel);
                double variance = statistics.variance(state, channel) + blur;
                means[state][channel] = statistics.mean(state, channel);
                precisions[state][channel] = 1 / variance;
                widthBits[state] += DescriptionLength.lg(variance / blur) / 2;
            }
        }
    }

    Statistics statistics() {
        return statistics;
    }

    int states() {
        return startBits.length;
    }

    double startBits(int state) {
        return startBits[state];
    }

    /** Returns the cost of moving to {@code state} from each state. */
    double[] arrivalBits(int state) {
        return arrivalBits[state];
    }

    /** Leaves out a constant that is the same for all models. */
    double outputBits(int state, double[] sample) {
        double[] mean = means[state];
        double[] precision = precisions[state];
        double squares = 0;
        for (int channel = 0; channel < sample.length; channel++) {
            double difference = sample[channel] - mean[channel];
            double square = difference * difference * precision[channel];
            squares += square < FARTHEST_SQUARED ? square : FARTHEST_SQUARED;
        }
        return widthBits[state] + BITS_PER_SQUARE * squares;
    }

    /** Returns the cost of some spans, each along its best path of states. */
    double bits(Window window, List<Span> spans) {
        double bits = 0;
        for (Span span : spans) {
            bits += bits(window, span);
        }
        return bits;
    }

    double bits(Window window, Span span) {
        double[] paths = startBits.clone();
        double[] next = new double[states()];
        for (int t = span.from(); t < span.to(); t++) {
            for (int state = 0; state < next.length; state++) {
                double arrival = t == span.from() ? paths[state] : leastSum(paths, arrivalBits[state]);
                next[state] = arrival + outputBits(state, window.get(t));
            }
            double[] spare = paths;
            paths = next;
            next = spare;
        }
        return Arrays.stream(paths).min().orElseThrow();
    }

    private static double leastSum(double[] a, double[] b) {
        double least = a[0] + b[0];
        for (int i = 1; i < a.length; i++) {
            double sum = a[i] + b[i];
            least = sum < least ? sum : least;
        }
        return least;
    }
}
