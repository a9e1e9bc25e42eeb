package org.modewatch.detector.density.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.math.Kernels;

/**
 * The integrated squared error (equation 3, without its constant) between a sliding window and many others. A window
 * has the number of its last vector. A step costs two kernels for each vector, whatever the length of the window.
 */
final class SlidingIse {
    private final Trajectory trajectory;
    private final int window;
    private final Kernels kernels;
    private final int mask;

    // By vector: its overlaps with the vectors that enter and leave the sliding window, and with all that are in it.
    private final double[] entering;
    private final double[] leaving;
    private final double[] pull;

    // By window: its inner products with itself and with the sliding one.
    private final double[] norms;
    private final double[] products;

    /** The vectors before this one have had their kernel put on them. */
    private long loaded;

    SlidingIse(Trajectory trajectory, int window, double bandwidth, int candidates) {
        this.trajectory = trajectory;
        this.window = window;
        int size = Rings.size(candidates + window);
        kernels = new Kernels(size, trajectory.get(0).length, bandwidth);
        mask = size - 1;
        entering = new double[size];
        leaving = new double[size];
        pull = new double[size];
        norms = new double[size];
        products = new double[size];
    }

    /** Puts the sliding window at {@code now}, to be compared with the windows {@code oldest} to {@code newest}. */
    void place(long now, long oldest, long newest) {
        load(oldest, newest);
        for (long vector = oldest - window + 1; vector <= newest; vector++) {
            pull[slot(vector)] = overlaps(vector, now - window + 1, now, entering);
        }
        addUp(now, oldest, newest);
    }

    /** Moves the sliding window on by one, to {@code now}. That may be new, and is then the {@code newest} as well. */
    void slide(long now, long oldest, long newest) {
        load(oldest, newest);
        long from = oldest - window + 1;
        int end = slot(newest) + 1;
        if (slot(from) < end) {
            exchange(now, slot(from), end);
        } else {
            exchange(now, slot(from), pull.length);
            exchange(now, 0, end);
        }
        pull[slot(now)] = sum(entering, now - window + 1, now);
        addUp(now, oldest, newest);
    }

    /** Returns the error between the sliding window, which is at {@code now}, and one that it has passed before. */
    double between(long now, long other) {
        return norms[slot(now)] + norms[slot(other)] - 2 * products[slot(other)];
    }

    void save(StateWriter out) {
        Rings.save(out, pull, norms);
    }

    void restore(StateReader in) {
        Rings.restore(in, pull, norms);
    }

    private void load(long oldest, long newest) {
        for (loaded = Math.max(loaded, oldest - window + 1); loaded <= newest; loaded++) {
            kernels.move(slot(loaded), trajectory.get(loaded));
        }
    }

    /** Updates the pull in a run of slots for the vector that enters at {@code now} and the one that leaves. */
    private void exchange(long now, int from, int to) {
        kernels.writeOverlaps(trajectory.get(now), from, to, entering);
        kernels.writeOverlaps(trajectory.get(now - window), from, to, leaving);
        for (int slot = from; slot < to; slot++) {
            pull[slot] += entering[slot] - leaving[slot];
        }
    }

    /** Notes the overlaps of a vector with those from {@code from} to {@code to}, and returns their sum. */
    private double overlaps(long vector, long from, long to, double[] ring) {
        double[] point = trajectory.get(vector);
        if (slot(from) <= slot(to)) {
            return kernels.overlaps(point, slot(from), slot(to) + 1, ring);
        }
        return kernels.overlaps(point, slot(from), ring.length, ring) + kernels.overlaps(point, 0, slot(to) + 1, ring);
    }

    private void addUp(long now, long oldest, long newest) {
        double perPair = 1.0 / window / window;
        double sum = sum(pull, oldest - window + 1, oldest);
        products[slot(oldest)] = sum * perPair;
        for (long other = oldest + 1; other <= newest; other++) {
            sum += pull[slot(other)] - pull[slot(other - window)];
            products[slot(other)] = sum * perPair;
        }
        norms[slot(now)] = products[slot(now)];
    }

    private double sum(double[] ring, long from, long to) {
        double sum = 0;
        for (long index = from; index <= to; index++) {
            sum += ring[slot(index)];
        }
        return sum;
    }

    private int slot(long index) {
        return (int) index & mask;
    }
}
