package org.modewatch.detector.auto.internal;

import java.util.Arrays;
import java.util.List;

/**
 * For each window of a stretch, the few other windows that are most like it in shape: by their correlation, summed
 * over the channels.
 */
final class Neighbours {
    /** The points in a window. */
    static final int WINDOW = 32;

    static final int PER_WINDOW = 3;

    /** The work grows with the square of this. */
    static final int MOST_POINTS = 2048;

    private static final float[] NO_PROMISE = new float[MOST_POINTS];

    private final int[] nearest;
    private final float[] likeness;

    /** For each window, the likeness of the last of its neighbours so far. */
    private final float[] toBeat;

    /** For each window, 0 if it and the one whose row is on offer are of no use to each other. */
    private final float[] promise;

    private Neighbours(int windows) {
        promise = new float[windows];
        nearest = new int[windows * PER_WINDOW];
        likeness = new float[windows * PER_WINDOW];
        toBeat = new float[windows];
        Arrays.fill(likeness, Float.NEGATIVE_INFINITY);
        Arrays.fill(toBeat, Float.NEGATIVE_INFINITY);
    }

    /** Compares all windows that do not overlap. The channels are standardised, and equally long. */
    static Neighbours of(List<float[]> channels) {
        List<Correlations> correlations =
                channels.stream().map(Correlations::new).toList();
        int windows = channels.get(0).length - WINDOW + 1;
        Neighbours neighbours = new Neighbours(windows);
        float[] row = new float[windows];
        for (int window = 0; window + WINDOW < windows; window++) {
            Arrays.fill(row, window + WINDOW, windows, 0);
            for (Correlations channel : correlations) {
                channel.addRow(window, row);
            }
            neighbours.offerRow(window, row);
        }
        return neighbours;
    }

    int windows() {
        return toBeat.length;
    }

    /** Returns a neighbour of a window; {@code rank} 0 is the nearest. */
    int of(int window, int rank) {
        return nearest[window * PER_WINDOW + rank];
    }

    /** Few pairs are of use, so they are first marked and then sought, both of which the processor does in bulk. */
    private void offerRow(int window, float[] row) {
        markPromising(window, row);
        for (int later = nextPromising(window + WINDOW); later < row.length; later = nextPromising(later + 1)) {
            if (row[later] > toBeat[window]) {
                insert(window, later, row[later]);
            }
            if (row[later] > toBeat[later]) {
                insert(later, window, row[later]);
            }
        }
    }

    private void markPromising(int window, float[] row) {
        float ownToBeat = toBeat[window];
        for (int later = window + WINDOW; later < row.length; later++) {
            float excess = row[later] - Math.min(ownToBeat, toBeat[later]);
            promise[later] = excess + Math.abs(excess); // 0 unless positive; a branch would prevent vectorising
        }
    }

    private int nextPromising(int from) {
        int end = promise.length;
        int skipped = Arrays.mismatch(promise, from, end, NO_PROMISE, from, end);
        return skipped < 0 ? end : from + skipped;
    }

    private void insert(int window, int neighbour, float value) {
        int first = window * PER_WINDOW;
        int at = first + PER_WINDOW - 1;
        for (; at > first && likeness[at - 1] < value; at--) {
            likeness[at] = likeness[at - 1];
            nearest[at] = nearest[at - 1];
        }
        likeness[at] = value;
        nearest[at] = neighbour;
        toBeat[window] = likeness[first + PER_WINDOW - 1];
    }
}
