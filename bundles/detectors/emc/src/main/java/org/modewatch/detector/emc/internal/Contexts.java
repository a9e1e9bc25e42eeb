package org.modewatch.detector.emc.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Follows the last few symbols, and numbers these contexts from 0 in the order in which they first occur. */
final class Contexts {
    /** Stands for the context until enough symbols have been seen. */
    static final int NONE = -1;

    private static final int MAX_CELLS = 1 << 24;

    /** A context, whose symbols are the digits of its key, and the contexts that are known to follow it. */
    private static final class Node {
        final int number;
        final int key;

        @Nullable
        Node[] successors = new Node[0];

        Node(int number, int key) {
            this.number = number;
            this.key = key;
        }
    }

    private final int order;
    private final int largestAlphabet;
    private final int keys;
    private final Map<Integer, Node> nodes = new LinkedHashMap<>();
    private int alphabet;
    private @Nullable Node current;
    private int openingKey;
    private int openingLength;

    /** Starts with {@code alphabet} symbols, and admits more as they appear. */
    Contexts(int order, int alphabet) {
        this.order = order;
        largestAlphabet = (int) (StrictMath.pow(MAX_CELLS, 1.0 / (order + 1)) + 1e-9);
        keys = (int) StrictMath.pow(largestAlphabet, order);
        widen(Math.max(1, alphabet));
        interrupt();
    }

    int alphabet() {
        return alphabet;
    }

    /** Returns the number of the context that the next symbol follows, or {@link #NONE}. */
    int current() {
        return current == null ? NONE : current.number;
    }

    void advance(int symbol) {
        if (symbol >= alphabet) {
            widen(symbol + 1);
        }
        if (current != null) {
            current = successor(current, symbol);
        } else {
            open(shifted(openingKey, symbol), openingLength + 1);
        }
    }

    /** Forgets the last symbols, but not the numbering. */
    void interrupt() {
        open(0, 0);
    }

    void save(StateWriter out) {
        out.writeInt(alphabet);
        out.writeInts(nodes.keySet().stream().mapToInt(Integer::intValue).toArray());
        out.writeInt(current == null ? openingKey : current.key);
        out.writeInt(openingLength);
    }

    void restore(StateReader in) {
        widen(in.readInt());
        Arrays.stream(in.readInts()).forEach(this::node);
        open(in.readInt(), in.readInt());
    }

    private void open(int key, int length) {
        openingKey = key;
        openingLength = length;
        current = length == order ? node(key) : null;
    }

    private Node successor(Node from, int symbol) {
        if (symbol >= from.successors.length) {
            from.successors = Arrays.copyOf(from.successors, alphabet);
        }
        Node next = from.successors[symbol];
        if (next == null) {
            next = node(shifted(from.key, symbol));
            from.successors[symbol] = next;
        }
        return next;
    }

    private int shifted(int key, int symbol) {
        return (key * largestAlphabet + symbol) % keys;
    }

    private Node node(int key) {
        return nodes.computeIfAbsent(key, absent -> new Node(nodes.size(), key));
    }

    private void widen(int symbols) {
        if (symbols > largestAlphabet) {
            throw new BadInputException("emc of order " + order + " has room for at most " + largestAlphabet
                    + " symbols, but there are " + symbols + "; lower detector.order or use fewer symbols");
        }
        alphabet = symbols;
    }
}
