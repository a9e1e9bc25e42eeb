package org.modewatch.detector.auto.internal;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The latest samples, by position. */
final class Past {
    /** Enough to find a change that the largest blocks have shown. */
    static final int CAPACITY = 8 * Visit.LARGEST_BLOCK;

    private final double[] scratch;

    /** A ring for each channel. One for all would be so large that the garbage collector pads it, up to twofold. */
    private final double[][] rings;

    private long first;
    private long end;

    Past(int channels) {
        scratch = new double[channels];
        rings = new double[channels][0];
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
        Arrays.fill(rings, new double[0]);
    }

    void add(double[] sample) {
        int at = offset(end++);
        for (int channel = 0; channel < rings.length; channel++) {
            if (at == rings[channel].length) {
                rings[channel] = Arrays.copyOf(rings[channel], Math.max(64, 2 * at));
            }
            rings[channel][at] = sample[channel];
        }
    }

    /** Returns a sample, in an array that the next call overwrites. */
    double[] sample(long position) {
        int at = offset(position);
        for (int channel = 0; channel < rings.length; channel++) {
            scratch[channel] = rings[channel][at];
        }
        return scratch;
    }

    /** Fills {@code values} with one channel from {@code position} on, less its first value, which keeps sums exact. */
    void copy(int channel, long position, double[] values) {
        double[] ring = rings[channel];
        double origin = ring[offset(position)];
        for (int i = 0; i < values.length; i++) {
            values[i] = ring[offset(position + i)] - origin;
        }
    }

    private int offset(long position) {
        return (int) ((position - first) % CAPACITY);
    }

    void save(StateWriter out) {
        out.writeLong(first);
        out.writeLong(end);
        out.writeMatrix(rings);
    }

    void restore(StateReader in) {
        first = in.readLong();
        end = in.readLong();
        System.arraycopy(in.readMatrix(), 0, rings, 0, rings.length);
    }
}
