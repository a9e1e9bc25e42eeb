package org.modewatch.engine.book;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;

/** The most recent samples of a stream, in a ring that grows to its capacity. */
public final class History implements Stateful {
    private static final int MOST_SAMPLES = 4096;
    private static final int MOST_VALUES = 64 * 1024;
    private static final int FEWEST_SAMPLES = 512;

    private final int width;
    private final int capacity;
    private double[] ring = new double[0];
    private int next;
    private int size;
    private long end;

    History(int width) {
        this.width = width;
        capacity = Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, MOST_VALUES / width));
    }

    /** Returns the index that the next sample will have. */
    public long end() {
        return end;
    }

    /** Returns all samples that are kept. */
    public Stretch all() {
        return between(0, end);
    }

    void skipTo(long index) {
        end = index;
    }

    int capacity() {
        return capacity;
    }

    void add(double[] sample) {
        if (next == ring.length) {
            wrapOrGrow();
        }
        for (double value : sample) {
            ring[next++] = value;
        }
        size = Math.min(size + 1, capacity);
        end++;
    }

    /** Returns those of the samples from index {@code from} up to {@code to} that are kept. */
    Stretch between(long from, long to) {
        long first = Math.max(from, end - size);
        double[] values = new double[(int) Math.max(0, Math.min(to, end) - first) * width];
        if (values.length > 0) {
            int offset = Math.floorMod(next - (end - first) * width, ring.length);
            int beforeWrap = Math.min(values.length, ring.length - offset);
            System.arraycopy(ring, offset, values, 0, beforeWrap);
            System.arraycopy(ring, 0, values, beforeWrap, values.length - beforeWrap);
        }
        return new Stretch(first, width, values);
    }

    private void wrapOrGrow() {
        if (ring.length == capacity * width) {
            next = 0;
        } else {
            ring = Arrays.copyOf(ring, Math.min(capacity * width, Math.max(64 * width, 2 * ring.length)));
        }
    }

    @Override
    public void save(StateWriter out) {
        all().save(out);
    }

    @Override
    public void restore(StateReader in) {
        Stretch kept = Stretch.read(in);
        end = kept.start();
        for (int offset = 0; offset < kept.length(); offset++) {
            add(kept.sample(offset));
        }
    }
}
