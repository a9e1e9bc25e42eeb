package org.modewatch.detector.streamscope.internal;

import java.util.Arrays;

/** Works out how likely each hidden state and move was at each sample of a span (Rabiner's scaled recursions). */
final class ForwardBackward {
    /** A state that costs this many bits more than the best has no share in a sample. */
    private static final double NEGLIGIBLE_BITS = 30;

    private final Window window;

    /** Both are indexed {@code [sample][state]}, and share each sample's scale. */
    private final double[][] forward;

    private final double[][] outputs;

    ForwardBackward(Tuning tuning, Window window) {
        this.window = window;
        forward = new double[tuning.capacity()][tuning.states()];
        outputs = new double[tuning.capacity()][tuning.states()];
    }

    /** Adds the span's expected counts to {@code expected}. */
    void count(Hmm model, Span span, Statistics expected) {
        double[][] moves = new double[model.states()][];
        Arrays.setAll(moves, model.statistics()::successors);
        forward(model, moves, span);
        backward(moves, span, expected);
    }

    private void forward(Hmm model, double[][] moves, Span span) {
        int states = model.states();
        double[] starts = model.statistics().starts();
        for (int t = span.from(); t < span.to(); t++) {
            double[] output = relativeOutputs(model, t);
            double[] now = forward[t];
            double total = 0;
            for (int to = 0; to < states; to++) {
                now[to] = output[to] * (t == span.from() ? starts[to] : arrival(forward[t - 1], moves, to));
                total += now[to];
            }
            double scale = 1 / total;
            for (int state = 0; state < states; state++) {
                now[state] *= scale;
                output[state] *= scale;
            }
        }
    }

    private static double arrival(double[] before, double[][] moves, int to) {
        double probability = 0;
        for (int from = 0; from < moves.length; from++) {
            probability += before[from] * moves[from][to];
        }
        return probability;
    }

    /** Divides by the likeliest state's density, since with many channels all densities would underflow. */
    private double[] relativeOutputs(Hmm model, int t) {
        double[] output = outputs[t];
        double least = Double.POSITIVE_INFINITY;
        for (int state = 0; state < model.states(); state++) {
            output[state] = model.outputBits(state, window.get(t));
            least = output[state] < least ? output[state] : least;
        }
        for (int state = 0; state < model.states(); state++) {
            double excess = output[state] - least;
            output[state] = excess == 0 ? 1 : excess > NEGLIGIBLE_BITS ? 0 : Math.exp(-excess * DescriptionLength.LN_2);
        }
        return output;
    }

    private void backward(double[][] moves, Span span, Statistics expected) {
        int states = moves.length;
        double[] backward = new double[states];
        double[] ahead = new double[states];
        Arrays.fill(backward, 1);
        for (int t = span.to() - 1; t >= span.from(); t--) {
            for (int state = 0; state < states; state++) {
                if (forward[t][state] > 0) {
                    expected.observe(state, window.get(t), forward[t][state] * backward[state]);
                }
                ahead[state] = outputs[t][state] * backward[state];
            }
            for (int from = 0; from < states && t > span.from(); from++) {
                double before = forward[t - 1][from];
                double total = 0;
                for (int to = 0; to < states; to++) {
                    double onward = moves[from][to] * ahead[to];
                    expected.move(from, to, before * onward);
                    total += onward;
                }
                backward[from] = total;
            }
        }
    }
}
