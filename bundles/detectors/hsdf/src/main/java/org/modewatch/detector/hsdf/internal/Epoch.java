package org.modewatch.detector.hsdf.internal;

/** The counts of one epoch, and how likely they are under the counts of a class. */
final class Epoch {
    /** How often each context occurs counts only this much, since a slow signal repeats its contexts. */
    static final double OCCUPANCY_WEIGHT = 0.25;

    private final Machine machine;
    private final Contexts contexts;
    private double ownLikelihood;
    private int words;
    private long serial;

    Epoch(Machine machine, Contexts contexts) {
        this.machine = machine;
        this.contexts = contexts;
        summarize();
    }

    /** Becomes the epoch of {@code symbols} from index {@code from} on, up to but not including {@code to}. */
    void recount(int[] symbols, int from, int to) {
        machine.recount(contexts, symbols, from, to);
        summarize();
    }

    /** Returns a positive number that changes whenever the counts do. */
    long serial() {
        return serial;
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

    private void summarize() {
        ownLikelihood = logLikelihood(machine);
        words = countWords(machine);
        serial++;
    }

    /** Eq. 12 and its like for the contexts, without the factors that are the same under every model. */
    private double logLikelihood(Machine model) {
        double transitions = 0;
        double occupancy = -RisingFactorial.log(model.total() + contexts.size(), machine.total());
        for (int context = 0; context < machine.contexts(); context++) {
            long visits = machine.visits(context);
            occupancy += RisingFactorial.log(model.visits(context) + 1, visits);
            transitions -= RisingFactorial.log(model.visits(context) + contexts.alphabet(), visits);
            for (int symbol = 0; visits > 0 && symbol < machine.width(context); symbol++) {
                transitions += RisingFactorial.log(model.count(context, symbol) + 1, machine.count(context, symbol));
            }
        }
        return transitions + OCCUPANCY_WEIGHT * occupancy;
    }

    private static int countWords(Machine machine) {
        int words = 0;
        for (int context = 0; context < machine.contexts(); context++) {
            for (int symbol = 0; machine.visits(context) > 0 && symbol < machine.width(context); symbol++) {
                words += Long.signum(machine.count(context, symbol));
            }
        }
        return words;
    }
}
