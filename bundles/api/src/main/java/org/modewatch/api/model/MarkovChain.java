package org.modewatch.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * For each context (the last few symbols), the probabilities of the next symbol. A metric may read it only during the
 * call that passed it.
 *
 * <p>Two chains of one detector have the same alphabet and number their contexts alike, but one may know more contexts
 * than the other. A context from {@link #contexts} on was never seen: its row is uniform and its share is 0.
 */
@ConsumerType
public interface MarkovChain {
    /** Returns the number of symbols. */
    int alphabet();

    /** Returns the number of contexts that this chain knows. */
    int contexts();

    /** Writes the probabilities of the symbols that follow a known {@code context} to the start of {@code row}. */
    void row(int context, double[] row);

    /** Writes the same as {@link #row}. A chain in which most symbols are equally likely can override this to list few. */
    default void sparseRow(int context, SparseRow row) {
        row.listAll(this, context);
    }

    /** Returns how often a known {@code context} occurs. The shares of all contexts add up to 1. */
    double share(int context);
}
