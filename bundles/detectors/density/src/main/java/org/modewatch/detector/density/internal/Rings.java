package org.modewatch.detector.density.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.UnreadableStateException;

/** Arrays that keep the latest items of a stream, each at its number modulo their length. */
final class Rings {
    private Rings() {}

    /** Returns a length for that many items. It is a power of two, so that a mask finds an item. */
    static int size(int items) {
        return Integer.highestOneBit(Math.max(1, items - 1)) * 2;
    }

    static void save(StateWriter out, double[]... rings) {
        out.writeMatrix(rings);
    }

    /** Fills the {@code rings} with what {@link #save} wrote. */
    static void restore(StateReader in, double[]... rings) {
        double[][] saved = in.readMatrix();
        requireSame(saved.length, rings.length);
        for (int i = 0; i < rings.length; i++) {
            requireSame(saved[i].length, rings[i].length);
            System.arraycopy(saved[i], 0, rings[i], 0, saved[i].length);
        }
    }

    /** Fills a {@code ring} with what {@link StateWriter#writeLongs} wrote. */
    static void restore(StateReader in, long[] ring) {
        long[] saved = in.readLongs();
        requireSame(saved.length, ring.length);
        System.arraycopy(saved, 0, ring, 0, saved.length);
    }

    static void requireSame(int saved, int expected) {
        if (saved != expected) {
            throw new UnreadableStateException("the state was saved with other settings or channels");
        }
    }
}
