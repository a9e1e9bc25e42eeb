package org.modewatch.detector.streamscope.internal;

import java.util.List;

/** What the parts of a description, other than the samples themselves, cost in bits. */
record DescriptionLength(double parameterBits, int channels) {
    static final double LN_2 = StrictMath.log(2);

    static double lg(double x) {
        return StrictMath.log(x) / LN_2;
    }

    /** Returns the length of a universal code for a positive integer: the paper's log*. */
    static double ofInteger(long n) {
        return 2 * lg((double) n) + 1;
    }

    /** Prices the number of states, their start and move probabilities, and their means and variances. */
    double ofModel(Hmm model) {
        int k = model.states();
        return ofInteger(k) + parameterBits * (k + k * k + 2 * k * channels);
    }

    /** Prices one regime more than {@code regimes}: their number, and a row and column of the transition matrix. */
    double ofTransitions(int regimes) {
        return (2 * regimes + 1) * parameterBits + ofInteger(regimes + 1L) - ofInteger(Math.max(1, regimes));
    }

    /** Prices the length of the segment that a cut closes, and which of the {@code regimes} follows. */
    static double ofCut(int length, int regimes) {
        return ofInteger(length) + lg(regimes);
    }

    /**
     * Prices the hidden states that a parent has beyond those of its parts. Without this, one model with the states of
     * two regimes would code them as briefly as the two, and few splits would pay.
     */
    static double ofExtraStates(Fit parent, List<Fit> parts) {
        return Math.max(
                0,
                ofStates(parent)
                        - parts.stream()
                                .mapToDouble(DescriptionLength::ofStates)
                                .sum());
    }

    private static double ofStates(Fit fit) {
        return Span.length(fit.spans()) * lg(fit.model().states()) / 2;
    }
}
