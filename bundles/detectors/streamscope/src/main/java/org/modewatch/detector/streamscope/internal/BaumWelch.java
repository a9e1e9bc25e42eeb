package org.modewatch.detector.streamscope.internal;

import java.util.List;

/** Fits hidden Markov models to spans of the window, without random choices. */
final class BaumWelch {
    private static final int ITERATIONS = 3;

    private final Window window;
    private final DescriptionLength length;
    private final int mostStates;
    private final ForwardBackward forwardBackward;

    BaumWelch(Tuning tuning, Window window, DescriptionLength length) {
        this.window = window;
        this.length = length;
        mostStates = tuning.states();
        forwardBackward = new ForwardBackward(tuning, window);
    }

    /** Adds hidden states for as long as they pay for themselves. */
    Fit fit(List<Span> spans) {
        return fit(spans, mostStates);
    }

    Fit fit(List<Span> spans, int stateLimit) {
        Fit best = priced(gaussian(spans), spans);
        while (best.model().states() < stateLimit) {
            Hmm model = withAnotherState(best.model(), spans);
            for (int i = 0; i < ITERATIONS; i++) {
                model = improve(model, spans);
            }
            Fit larger = priced(model, spans);
            if (larger.bits() >= best.bits()) {
                break;
            }
            best = larger;
        }
        return best;
    }

    /** Takes one step of expectation and maximisation. */
    Hmm improve(Hmm model, List<Span> spans) {
        return new Hmm(expect(model, spans), window);
    }

    /** Returns the statistics of the spans, with each sample shared among the states that may have produced it. */
    Statistics expect(Hmm model, List<Span> spans) {
        Statistics expected = new Statistics(model.states(), window.channels());
        spans.forEach(span -> forwardBackward.count(model, span, expected));
        return expected;
    }

    Hmm gaussian(List<Span> spans) {
        Statistics statistics = new Statistics(1, window.channels());
        for (Span span : spans) {
            for (int t = span.from(); t < span.to(); t++) {
                statistics.observe(0, window.get(t), 1);
            }
        }
        return new Hmm(statistics, window);
    }

    private Fit priced(Hmm model, List<Span> spans) {
        return new Fit(model, spans, length.ofModel(model) + model.bits(window, spans));
    }

    /** Halves the state whose width in one channel costs most. */
    private Hmm withAnotherState(Hmm model, List<Span> spans) {
        Statistics old = model.statistics();
        int widestState = 0;
        int widestChannel = 0;
        double most = 0;
        for (int state = 0; state < model.states(); state++) {
            for (int channel = 0; channel < window.channels(); channel++) {
                double width =
                        old.weight(state) * StrictMath.log1p(old.variance(state, channel) / window.blur(channel));
                if (width > most) {
                    most = width;
                    widestState = state;
                    widestChannel = channel;
                }
            }
        }
        return halved(model, widestState, widestChannel, spans);
    }

    private Hmm halved(Hmm model, int halvedState, int channel, List<Span> spans) {
        double middle = model.statistics().mean(halvedState, channel);
        Statistics statistics = new Statistics(model.states() + 1, window.channels());
        for (Span span : spans) {
            int previous = 0;
            for (int t = span.from(); t < span.to(); t++) {
                double[] sample = window.get(t);
                int nearest = nearestState(model, sample);
                int state = nearest == halvedState && sample[channel] > middle ? model.states() : nearest;
                statistics.observe(state, sample, 1);
                statistics.move(previous, state, t == span.from() ? 0 : 1);
                previous = state;
            }
        }
        return new Hmm(statistics, window);
    }

    private static int nearestState(Hmm model, double[] sample) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int state = 0; state < model.states(); state++) {
            double bits = model.outputBits(state, sample);
            if (bits < least) {
                least = bits;
                nearest = state;
            }
        }
        return nearest;
    }
}
