package org.modewatch.detector.emc.internal;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.modewatch.api.model.MarkovChain;

/** Lays chains out as the paper does: every context has a row, and its oldest symbol is the most significant. */
final class Tensors {
    private Tensors() {}

    /** Returns all cells of a {@code chain} that was learned from {@code symbols}. */
    static double[] cells(MarkovChain chain, int order, int[] symbols) {
        int alphabet = chain.alphabet();
        int rows = (int) Math.pow(alphabet, order);
        Set<Integer> byFirstOccurrence = new LinkedHashSet<>();
        int context = 0;
        for (int i = 0; i < symbols.length; i++) {
            if (i >= order) {
                byFirstOccurrence.add(context);
            }
            context = (context * alphabet + symbols[i]) % rows;
        }
        double[] cells = new double[rows * alphabet];
        Arrays.fill(cells, 1.0 / alphabet);
        double[] row = new double[alphabet];
        List<Integer> contexts = List.copyOf(byFirstOccurrence);
        for (int number = 0; number < chain.contexts(); number++) {
            chain.row(number, row);
            System.arraycopy(row, 0, cells, contexts.get(number) * alphabet, alphabet);
        }
        return cells;
    }
}
