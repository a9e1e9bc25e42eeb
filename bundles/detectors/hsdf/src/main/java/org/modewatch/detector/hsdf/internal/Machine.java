package org.modewatch.detector.hsdf.internal;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** A D-Markov machine: how often each symbol followed each context. A row takes room once its context occurs. */
final class Machine {
    private static final long[] UNSEEN = {};

    private long[][] rows = {};
    private long[] visits = {};
    private long total;

    /** Returns the machine of {@code symbols} from index {@code from} on, up to but not including {@code to}. */
    static Machine of(Contexts contexts, int[] symbols, int from, int to) {
        Machine machine = new Machine();
        machine.recount(contexts, symbols, from, to);
        return machine;
    }

    /** Becomes what {@link #of} returns, in the room that it already has. */
    void recount(Contexts contexts, int[] symbols, int from, int to) {
        for (int context = 0; context < rows.length; context++) {
            if (visits[context] > 0) {
                Arrays.fill(rows[context], 0);
                visits[context] = 0;
            }
        }
        total = 0;
        for (int i = Math.max(from, contexts.depth()); i < to; i++) {
            int context = contexts.before(symbols, i);
            if (visits(context) == 0) {
                makeRoom(contexts.size(), context, contexts.alphabet());
            }
            add(context, symbols[i], 1);
        }
    }

    /** Returns a bound on the contexts that occurred. */
    int contexts() {
        return rows.length;
    }

    /** Returns a bound on the symbols that followed {@code context}. */
    int width(int context) {
        return context < rows.length ? rows[context].length : 0;
    }

    long count(int context, int symbol) {
        return symbol < width(context) ? rows[context][symbol] : 0;
    }

    long visits(int context) {
        return context < visits.length ? visits[context] : 0;
    }

    long total() {
        return total;
    }

    /** Returns how many counts this machine has room for. */
    long cells() {
        return Arrays.stream(rows).mapToLong(row -> row.length).sum();
    }

    void add(Machine other) {
        for (int context = 0; context < other.rows.length; context++) {
            addRow(other.rows.length, context, other.visits[context] == 0 ? UNSEEN : other.rows[context]);
        }
    }

    void save(StateWriter out) {
        out.writeEach(Arrays.asList(rows), out::writeLongs);
    }

    void restore(StateReader in) {
        long[][] saved = in.readEach(in::readLongs).toArray(long[][]::new);
        for (int context = 0; context < saved.length; context++) {
            addRow(saved.length, context, saved[context]);
        }
    }

    private void addRow(int contexts, int context, long[] counts) {
        makeRoom(contexts, context, counts.length);
        for (int symbol = 0; symbol < counts.length; symbol++) {
            add(context, symbol, counts[symbol]);
        }
    }

    private void add(int context, int symbol, long count) {
        rows[context][symbol] += count;
        visits[context] += count;
        total += count;
    }

    private void makeRoom(int contexts, int context, int width) {
        int known = rows.length;
        if (contexts > known) {
            rows = Arrays.copyOf(rows, contexts);
            visits = Arrays.copyOf(visits, contexts);
            Arrays.fill(rows, known, contexts, UNSEEN);
        }
        if (width > rows[context].length) {
            rows[context] = Arrays.copyOf(rows[context], width);
        }
    }
}
