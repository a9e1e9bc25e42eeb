package org.modewatch.changes;

import java.util.Arrays;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;

/** The latest samples of a recording, by their position in it. */
public final class Past implements Stateful {
    /** The most values that a past may hold: 32 MB. */
    private static final long MAX_VALUES = 1 << 22;

    private final int channels;
    private final int capacity;
    private final double[] ring;
    private long end;

    /** Keeps {@code capacity} samples, or throws {@link BadInputException} if they would take too much memory. */
    public Past(int channels, int capacity) {
        if ((long) channels * capacity > MAX_VALUES) {
            throw new BadInputException(
                    "these settings would keep " + capacity + " samples of " + channels + " channels, but at most "
                            + MAX_VALUES / channels + " fit; choose shorter lengths or fewer columns");
        }
        this.channels = channels;
        this.capacity = capacity;
        ring = new double[channels * capacity];
    }

    public void add(double[] sample) {
        System.arraycopy(sample, 0, ring, offsetOf(end++), channels);
    }

    /** Returns the position of the oldest sample that is kept. */
    public long start() {
        return Math.max(0, end - capacity);
    }

    /** Returns the position that the next sample will have. */
    public long end() {
        return end;
    }

    /** Copies the sample at a {@code position} from {@link #start} up to {@link #end}. */
    public void read(long position, double[] into) {
        System.arraycopy(ring, offsetOf(position), into, 0, channels);
    }

    public void clear() {
        end = 0;
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeLong(end);
        out.writeDoubles(Arrays.copyOf(ring, valuesKept()));
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        end = in.readLong();
        Saved.readInto(in, ring, valuesKept());
    }

    private int valuesKept() {
        return (int) (end - start()) * channels;
    }

    private int offsetOf(long position) {
        return (int) (position % capacity) * channels;
    }
}
