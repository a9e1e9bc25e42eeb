package org.modewatch.states;

/** The median of the latest values, kept by insertion, which is quickest for short windows. */
final class RunningMedian {
    private final double[] ring;
    private final double[] sorted;
    private int size;
    private int next;

    RunningMedian(int window) {
        ring = new double[window];
        sorted = new double[window];
    }

    /** Takes a value and returns the median, or NaN until the window is full. A NaN empties the window. */
    double add(double value) {
        if (Double.isNaN(value)) {
            size = 0;
            next = 0;
            return value;
        }
        int at = size < ring.length ? size++ : rankOf(ring[next]);
        for (; at > 0 && sorted[at - 1] > value; at--) {
            sorted[at] = sorted[at - 1];
        }
        for (; at < size - 1 && sorted[at + 1] < value; at++) {
            sorted[at] = sorted[at + 1];
        }
        sorted[at] = value;
        ring[next] = value;
        next = next + 1 == ring.length ? 0 : next + 1;
        return size == ring.length ? sorted[size / 2] : Double.NaN;
    }

    private int rankOf(double value) {
        int rank = 0;
        for (double other : sorted) {
            rank += other < value ? 1 : 0;
        }
        return rank;
    }
}
