package org.modewatch.math;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.UnreadableStateException;

/** Cuts a series of values into windows of equal length, which may overlap. */
public final class StridedWindow implements Stateful {
    private static final int VERSION = 1;

    private final double[] values;
    private final int stride;
    private int filled;

    /** Creates a window of {@code length} values that moves on by {@code stride} values, at most its length. */
    public StridedWindow(int length, int stride) {
        values = new double[length];
        this.stride = stride;
    }

    /** Takes the next value, and tells whether it completes a window. */
    public boolean add(double value) {
        if (filled == values.length) {
            filled -= stride;
            System.arraycopy(values, stride, values, 0, filled);
        }
        values[filled++] = value;
        return filled == values.length;
    }

    /** Returns the window just completed, oldest value first. The array is reused and must not be changed. */
    public double[] values() {
        return values;
    }

    /** Forgets all values. */
    public void clear() {
        filled = 0;
    }

    @Override
    public void save(StateWriter out) {
        out.version(VERSION);
        out.writeInt(values.length);
        out.writeDoubles(Arrays.copyOf(values, filled));
    }

    @Override
    public void restore(StateReader in) {
        in.version(VERSION);
        int length = in.readInt();
        double[] begun = in.readDoubles();
        if (length != values.length || begun.length > length) {
            throw new UnreadableStateException("the state is for another window");
        }
        filled = begun.length;
        System.arraycopy(begun, 0, values, 0, filled);
    }
}
