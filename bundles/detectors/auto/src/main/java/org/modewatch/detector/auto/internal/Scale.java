package org.modewatch.detector.auto.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** One channel of a visit, seen in blocks of one size: its latest few blocks, and the moments of all before them. */
final class Scale {
    /** A change is looked for before this many latest blocks. */
    static final int RECENT = 4;

    /** The block before those may hold the change itself, so it counts on neither side. */
    private static final int HELD = RECENT + 1;

    private final Block open = new Block();
    private final double[][] held;
    private final Moments earlier;
    private final Moments recent;
    private long blocks;

    Scale(int size) {
        earlier = new Moments(size);
        recent = new Moments(size);
        held = new double[HELD][earlier.mean.length];
    }

    /** Returns the block that is being filled. */
    Block open() {
        return open;
    }

    /** Takes the open block in if it is full, and returns whether it was. The caller empties it. */
    boolean closeIfFull() {
        if (open.size() < earlier.size) {
            return false;
        }
        double[] oldest = held[(int) (blocks % HELD)];
        if (blocks++ >= HELD) {
            earlier.add(oldest);
        }
        open.features(oldest);
        return true;
    }

    Moments earlier() {
        return earlier;
    }

    /** Returns the moments of the latest blocks, valid until the next call. */
    Moments recent() {
        recent.clear();
        addLatest(RECENT, recent);
        return recent;
    }

    /** Returns the moments of all blocks. */
    Moments all() {
        Moments all = new Moments(earlier.size);
        all.pool(earlier);
        addLatest(HELD, all);
        return all;
    }

    private void addLatest(int count, Moments moments) {
        for (long block = Math.max(0, blocks - count); block < blocks; block++) {
            moments.add(held[(int) (block % HELD)]);
        }
    }

    void save(StateWriter out) {
        out.writeLong(blocks);
        open.save(out);
        earlier.save(out);
        out.writeMatrix(held);
    }

    void restore(StateReader in) {
        blocks = in.readLong();
        open.restore(in);
        earlier.restore(in);
        System.arraycopy(in.readMatrix(), 0, held, 0, HELD);
    }
}
