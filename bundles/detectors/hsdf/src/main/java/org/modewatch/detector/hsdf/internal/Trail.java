package org.modewatch.detector.hsdf.internal;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The symbols of the running epoch and of the last few before it, in which a change can be dated. */
final class Trail {
    private static final int EPOCHS = 8;

    private final Contexts contexts;
    private final int epoch;
    private final int[] symbols;
    private final Epoch counted;
    private int length;
    private int surplus;

    /** The position that follows the last symbol. */
    private long end;

    Trail(Contexts contexts, int epoch) {
        this.contexts = contexts;
        this.epoch = epoch;
        symbols = new int[EPOCHS * epoch];
        counted = new Epoch(new Machine(), contexts);
    }

    void add(long position, int symbol) {
        if (length == symbols.length) {
            length -= epoch;
            System.arraycopy(symbols, epoch, symbols, 0, length);
        }
        symbols[length++] = symbol;
        surplus = surplus + 1 == epoch ? 0 : surplus + 1;
        end = position + 1;
    }

    int length() {
        return length;
    }

    /** Returns how many symbols have come since the last whole epoch. */
    int surplus() {
        return surplus;
    }

    /** Counts the last epoch's worth of symbols, or all if there are fewer. The result is valid until the next call. */
    Epoch lastEpoch() {
        counted.recount(symbols, length - epoch, length);
        return counted;
    }

    /** Returns the likeliest position, from {@code earliest} on, at which {@code after} took over from {@code before}. */
    long change(Machine before, Machine after, long earliest) {
        long first = end - length;
        int stop = (int) Math.max(contexts.depth(), earliest - first);
        int change = length - 1;
        double best = Double.NEGATIVE_INFINITY;
        double gain = 0;
        for (int i = length - 1; i >= stop; i--) {
            int context = contexts.before(symbols, i);
            gain += logProbability(after, context, symbols[i]) - logProbability(before, context, symbols[i]);
            if (gain > best) {
                best = gain;
                change = i;
            }
        }
        return first + change;
    }

    void clear() {
        length = 0;
        surplus = 0;
    }

    void save(StateWriter out) {
        out.writeLong(end);
        out.writeInts(Arrays.copyOf(symbols, length));
    }

    void restore(StateReader in) {
        end = in.readLong();
        int[] saved = in.readInts();
        length = saved.length;
        surplus = length % epoch;
        System.arraycopy(saved, 0, symbols, 0, length);
    }

    private double logProbability(Machine model, int context, int symbol) {
        double visits = (double) model.visits(context);
        return StrictMath.log((model.count(context, symbol) + 1) / (visits + contexts.alphabet()))
                + Epoch.OCCUPANCY_WEIGHT * StrictMath.log((visits + 1) / (model.total() + contexts.size()));
    }
}
