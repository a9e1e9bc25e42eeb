package org.modewatch.api.model;

/**
 * A row of a {@link MarkovChain} in short: a few symbols, in rising order, with their probabilities, and one probability
 * for each of the rest. A metric keeps one and has it filled again and again.
 */
public final class SparseRow {
    private final int[] symbols;
    private final double[] probabilities;
    private int size;
    private double rest;

    /** Creates a row with room for {@code alphabet} symbols. */
    public SparseRow(int alphabet) {
        symbols = new int[alphabet];
        probabilities = new double[alphabet];
    }

    /** Lists no symbol, so that each has the given {@code probability}. */
    public void fill(double probability) {
        size = 0;
        rest = probability;
    }

    /** Lists a {@code symbol} that is greater than all those listed so far. */
    public void add(int symbol, double probability) {
        symbols[size] = symbol;
        probabilities[size++] = probability;
    }

    /** Returns the number of symbols, listed or not. */
    public int alphabet() {
        return symbols.length;
    }

    /** Returns the number of listed symbols. */
    public int size() {
        return size;
    }

    /** Returns the symbol at {@code index} in the list, or the {@link #alphabet} past its end. */
    public int symbol(int index) {
        return index < size ? symbols[index] : symbols.length;
    }

    /** Returns the probability of the symbol at {@code index} in the list. */
    public double probability(int index) {
        return probabilities[index];
    }

    /** Returns the probability of each symbol that is not listed. */
    public double rest() {
        return rest;
    }

    void listAll(MarkovChain chain, int context) {
        chain.row(context, probabilities);
        for (size = 0; size < symbols.length; size++) {
            symbols[size] = size;
        }
    }
}
