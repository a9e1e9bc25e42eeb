package org.modewatch.detector.auto.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** One visit seen in blocks of one size: its latest few blocks, and the moments of all before them. */
final class Scale {
    /** A change is looked for before this many latest blocks. */
    static final int RECENT = 4;

    /** The block before those may hold the change itself, so it counts on neither side. */
    static final int HELD = RECENT + 1;

    private static final int FEWEST_EARLIER = 5;

    // A long visit gives chance many tries, so the thresholds rise slowly with its number of blocks.
    private static final double FREE_TRIES = 32;
    private static final double PRICE_OF_TRIES = 0.3;

    private final Block open;
    private final double[][] held;
    private final Moments earlier;
    private final Moments recent;
    private long blocks;

    Scale(int channels, int size) {
        open = new Block(channels);
        earlier = new Moments(channels, size);
        recent = new Moments(channels, size);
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
        double[] oldest = oldestHeld();
        if (blocks++ >= HELD) {
            earlier.add(oldest);
        }
        open.features(earlier.used, oldest);
        return true;
    }

    /** Returns how far the latest blocks stand apart from the earlier ones; 0 while those are too few. */
    double separation() {
        if (earlier.count() < FEWEST_EARLIER) {
            return 0;
        }
        double tries = Math.max(1, earlier.count() / FREE_TRIES);
        return Separation.ofChange(earlier, recent()) / (1 + PRICE_OF_TRIES * StrictMath.log(tries));
    }

    Moments earlier() {
        return earlier;
    }

    /** Returns the features of the block that is next to join the earlier ones. */
    double[] oldestHeld() {
        return held[(int) (blocks % HELD)];
    }

    /** Returns the moments of the latest blocks, valid until the next call. */
    Moments recent() {
        recent.clear();
        addLatest(RECENT, recent);
        return recent;
    }

    /** Returns the moments of all blocks. */
    Moments all() {
        Moments all = new Moments(earlier.channels, earlier.size);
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
