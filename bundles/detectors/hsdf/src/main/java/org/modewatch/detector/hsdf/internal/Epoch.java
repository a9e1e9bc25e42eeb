package org.modewatch.detector.hsdf.internal;

import static org.apache.commons.math3.special.Gamma.logGamma;

/** The counts of one epoch, and how likely they are under the counts of a class. */
final class Epoch {
    /** How often each context occurs counts only this much, since a slow signal repeats its contexts. */
    static final double OCCUPANCY_WEIGHT = 0.25;

    private final Machine machine;
    private final Contexts contexts;
    private final double ownLikelihood;
    private final int words;

    Epoch(Machine machine, Contexts contexts) {
        this.machine = machine;
        this.contexts = contexts;
        ownLikelihood = logLikelihood(machine);
        words = countWords(machine);
    }

    Machine machine() {
        return machine;
    }

    /** Returns how many different pairs of context and symbol occur. */
    int words() {
        return words;
    }

    /** Returns how much worse {@code model} explains this epoch than the epoch itself does, as a log-likelihood. */
    double misfit(Machine model) {
        return ownLikelihood - logLikelihood(model);
    }

    /** Eq. 12 and its like for the contexts, without the factors that are the same under every model. */
    private double logLikelihood(Machine model) {
        double transitions = 0;
        double occupancy = -logRising(model.total() + contexts.size(), machine.total());
        for (int context = 0; context < machine.contexts(); context++) {
            long visits = machine.visits(context);
            occupancy += logRising(model.visits(context) + 1, visits);
            transitions -= logRising(model.visits(context) + contexts.alphabet(), visits);
            for (int symbol = 0; symbol < machine.width(context); symbol++) {
                transitions += logRising(model.count(context, symbol) + 1, machine.count(context, symbol));
            }
        }
        return transitions + OCCUPANCY_WEIGHT * occupancy;
    }

    /** Returns the logarithm of the product of {@code factors} successive numbers from {@code first} on. */
    private static double logRising(long first, long factors) {
        return factors == 0 ? 0 : logGamma((double) (first + factors)) - logGamma((double) first);
    }

    private static int countWords(Machine machine) {
        int words = 0;
        for (int context = 0; context < machine.contexts(); context++) {
            for (int symbol = 0; symbol < machine.width(context); symbol++) {
                words += Long.signum(machine.count(context, symbol));
            }
        }
        return words;
    }
}
