package org.modewatch.detector.hsdf.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * The alphabet, and the states that all D-Markov machines of one detector share. A state, or context, is {@code depth}
 * successive symbols. They are numbered as they first occur, so their numbers hold when the alphabet grows.
 */
final class Contexts {
    private static final int MAX_CELLS = 1 << 20;

    private static final class Node {
        @Nullable
        Node[] children = new Node[0];

        int number = -1;
    }

    private final int depth;
    private final Node root = new Node();
    private final List<int[]> spellings = new ArrayList<>();
    private int alphabet;

    /** Starts with {@code alphabet} symbols, or with none if that is 0. */
    Contexts(int depth, int alphabet) {
        this.depth = depth;
        admit(Math.max(1, alphabet - 1));
    }

    int depth() {
        return depth;
    }

    int alphabet() {
        return alphabet;
    }

    int size() {
        return spellings.size();
    }

    /** Widens the alphabet to include {@code symbol}, unless a machine could then outgrow its memory. */
    void admit(int symbol) {
        if (symbol < alphabet) {
            return;
        }
        if (StrictMath.pow(symbol + 1.0, depth + 1.0) > MAX_CELLS) {
            throw new BadInputException("hsdf of depth " + depth + " with " + (symbol + 1L) + " symbols would need more"
                    + " than " + MAX_CELLS + " counts per mode; lower detector.depth or use fewer symbols");
        }
        alphabet = symbol + 1;
    }

    /** Returns the number of the context that ends just before {@code symbols[index]}. */
    int before(int[] symbols, int index) {
        Node node = root;
        for (int i = index - depth; i < index; i++) {
            node = child(node, symbols[i]);
        }
        if (node.number < 0) {
            node.number = spellings.size();
            spellings.add(Arrays.copyOfRange(symbols, index - depth, index));
        }
        return node.number;
    }

    void save(StateWriter out) {
        out.writeInt(alphabet);
        out.writeEach(spellings, out::writeInts);
    }

    void restore(StateReader in) {
        admit(in.readInt() - 1);
        in.readEach(in::readInts).forEach(spelling -> before(spelling, depth));
    }

    private Node child(Node parent, int symbol) {
        if (symbol >= parent.children.length) {
            parent.children = Arrays.copyOf(parent.children, alphabet);
        }
        Node child = parent.children[symbol];
        if (child == null) {
            child = new Node();
            parent.children[symbol] = child;
        }
        return child;
    }
}
