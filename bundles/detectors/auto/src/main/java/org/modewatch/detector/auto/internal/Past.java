package org.modewatch.detector.auto.internal;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The latest samples, by position. */
final class Past {
    /** Enough to find a change that the largest blocks have shown. */
    static final int CAPACITY = 8 * Visit.LARGEST_BLOCK;

    private final double[] scratch;
    private double[] ring = new double[0];
    private long first;
    private long end;

    Past(int channels) {
        scratch = new double[channels];
    }

    int channels() {
        return scratch.length;
    }

    /** Returns the position after the latest sample. */
    long end() {
        return end;
    }

    /** Returns the earliest position that is kept. */
    long oldest() {
        return Math.max(first, end - CAPACITY);
    }

    /** Forgets all samples. The next one has {@code position}. */
    void restart(long position) {
        first = position;
        end = position;
        ring = new double[0];
    }

    void add(double[] sample) {
        int at = offset(end++);
        if (at == ring.length) {
            ring = Arrays.copyOf(ring, Math.max(64 * scratch.length, 2 * ring.length));
        }
        System.arraycopy(sample, 0, ring, at, scratch.length);
    }

    /** Returns a sample, in an array that the next call overwrites. */
    double[] sample(long position) {
        System.arraycopy(ring, offset(position), scratch, 0, scratch.length);
        return scratch;
    }

    /** Fills {@code values} with one channel from {@code position} on, less its first value, which keeps sums exact. */
    void copy(int channel, long position, double[] values) {
        double origin = ring[offset(position) + channel];
        for (int i = 0; i < values.length; i++) {
            values[i] = ring[offset(position + i) + channel] - origin;
        }
    }

    private int offset(long position) {
        return (int) ((position - first) % CAPACITY) * scratch.length;
    }

    void save(StateWriter out) {
        out.writeLong(first);
        out.writeLong(end);
        out.writeDoubles(ring);
    }

    void restore(StateReader in) {
        first = in.readLong();
        end = in.readLong();
        ring = in.readDoubles();
    }
}
