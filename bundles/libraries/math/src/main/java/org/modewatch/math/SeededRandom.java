package org.modewatch.math;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;

/** SplitMix64 (Steele, Lea and Flood, 2014). Unlike the JDK's generators, it can be saved and restored. */
public final class SeededRandom implements Stateful {
    private static final int VERSION = 1;

    private long state;

    public SeededRandom(long seed) {
        state = seed;
    }

    /** Returns 64 random bits. */
    public long nextLong() {
        state += 0x9e3779b97f4a7c15L;
        long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    /** Returns a number that is at least 0 and below 1. */
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    /** Returns a number that is at least 0 and below the positive {@code bound}. */
    public int nextInt(int bound) {
        return (int) Long.remainderUnsigned(nextLong(), bound);
    }

    /**
     * Returns {@code count} rising indices below {@code size}, or all if there are no more. One is drawn from each of
     * {@code count} equal stretches, because a fixed step could lock onto the period of a signal.
     */
    public int[] spread(int count, int size) {
        int[] indices = new int[Math.min(count, size)];
        for (int i = 0; i < indices.length; i++) {
            int from = (int) ((long) i * size / indices.length);
            int to = (int) ((i + 1L) * size / indices.length);
            indices[i] = from + nextInt(to - from);
        }
        return indices;
    }

    @Override
    public void save(StateWriter out) {
        out.version(VERSION);
        out.writeLong(state);
    }

    @Override
    public void restore(StateReader in) {
        in.version(VERSION);
        state = in.readLong();
    }
}
