package org.modewatch.detector.emc.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.model.MarkovChain;

/** The latest transitions, kept to tell afterwards where one mode gave way to the next. */
final class Trail {
    private static final int CAPACITY = 2048;

    /** Mixed into every probability, so that no single surprising symbol decides. */
    private static final double DOUBT = 0.02;

    private final int[] contexts = new int[CAPACITY];
    private final int[] symbols = new int[CAPACITY];
    private double[] row = new double[0];
    private int newest;
    private int length;

    void add(int context, int symbol) {
        newest = newest + 1 == CAPACITY ? 0 : newest + 1;
        contexts[newest] = context;
        symbols[newest] = symbol;
        length = Math.min(CAPACITY, length + 1);
    }

    void clear() {
        length = 0;
    }

    /** Returns how many of the latest transitions, at least one, most likely came from {@code after}. */
    int sinceChange(MarkovChain before, MarkovChain after) {
        if (row.length != after.alphabet()) {
            row = new double[after.alphabet()];
        }
        int likeliest = 1;
        double odds = 1; // of a change at the transition in hand, against one at the likeliest so far
        for (int age = 1; age < length; age++) {
            int slot = Math.floorMod(newest - age, CAPACITY);
            odds = Decay.flushed(odds * probability(after, slot) / probability(before, slot));
            if (odds > 1) {
                likeliest = age + 1;
                odds = 1;
            } else if (odds == 0) {
                break;
            }
        }
        return likeliest;
    }

    void save(StateWriter out) {
        out.writeInt(length);
        for (int age = length - 1; age >= 0; age--) {
            int slot = Math.floorMod(newest - age, CAPACITY);
            out.writeInt(contexts[slot]);
            out.writeInt(symbols[slot]);
        }
    }

    void restore(StateReader in) {
        for (int left = in.readInt(); left > 0; left--) {
            add(in.readInt(), in.readInt());
        }
    }

    private double probability(MarkovChain chain, int slot) {
        double uniform = 1.0 / row.length;
        if (contexts[slot] >= chain.contexts()) {
            return uniform;
        }
        chain.row(contexts[slot], row);
        return (1 - DOUBT) * row[symbols[slot]] + DOUBT * uniform;
    }
}
