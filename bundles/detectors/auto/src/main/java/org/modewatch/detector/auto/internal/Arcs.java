package org.modewatch.detector.auto.internal;

import static org.modewatch.detector.auto.internal.Neighbours.PER_WINDOW;

/**
 * Rates the splits of a stretch by the arcs from its windows to their neighbours. A split's purity is 1 less the share
 * of each side's arcs that cross it: near 0 if the sides are alike, and 1 if each keeps to itself.
 */
final class Arcs {
    private final Neighbours neighbours;

    // By split, the arcs that cross it.
    private final int[] forwards;
    private final int[] backwards;

    Arcs(Neighbours neighbours) {
        this.neighbours = neighbours;
        int windows = neighbours.windows();
        forwards = new int[windows + 1];
        backwards = new int[windows + 1];
        for (int window = 0; window < windows; window++) {
            for (int rank = 0; rank < PER_WINDOW; rank++) {
                int other = neighbours.of(window, rank);
                int[] crossing = other > window ? forwards : backwards;
                crossing[Math.min(window, other) + 1]++;
                crossing[Math.max(window, other) + 1]--;
            }
        }
        for (int split = 1; split <= windows; split++) {
            forwards[split] += forwards[split - 1];
            backwards[split] += backwards[split - 1];
        }
    }

    /** Returns the first window after the purest split that leaves {@code margin} windows on both sides. */
    int purestSplit(int margin) {
        int purest = margin;
        for (int split = margin; split <= neighbours.windows() - margin; split++) {
            if (purity(split) > purity(purest)) {
                purest = split;
            }
        }
        return purest;
    }

    /** Returns a split's purity beyond that within its sides. A slow drift makes every split pure, a change only one. */
    double contrast(int split) {
        return purity(split) - Math.max(0, Math.max(ofHalves(0, split), ofHalves(split, neighbours.windows())));
    }

    private double purity(int split) {
        return 1
                - (double) forwards[split] / (PER_WINDOW * split)
                - (double) backwards[split] / (PER_WINDOW * (neighbours.windows() - split));
    }

    private double ofHalves(int from, int to) {
        int middle = (from + to) / 2;
        return 1 - crossingShare(from, middle, from, to) - crossingShare(middle, to, from, to);
    }

    /** Returns, of the arcs from one half that stay within its side, the share that end in the other half. */
    private double crossingShare(int halfFrom, int halfTo, int sideFrom, int sideTo) {
        int staying = 0;
        int crossing = 0;
        for (int window = halfFrom; window < halfTo; window++) {
            for (int rank = 0; rank < PER_WINDOW; rank++) {
                int other = neighbours.of(window, rank);
                if (other >= sideFrom && other < sideTo) {
                    staying++;
                    crossing += other < halfFrom || other >= halfTo ? 1 : 0;
                }
            }
        }
        return staying == 0 ? 1 : (double) crossing / staying;
    }
}
