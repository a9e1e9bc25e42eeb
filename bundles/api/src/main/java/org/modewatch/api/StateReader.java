package org.modewatch.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads what a {@link StateWriter} wrote. Reading past the end throws {@link UnreadableStateException}. */
public final class StateReader {
    private final ByteBuffer buffer;

    public StateReader(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
    }

    /**
     * Reads and returns the version of the layout that follows.
     *
     * @throws UnreadableStateException if it is later than {@code newestKnown}
     */
    public int version(int newestKnown) {
        int version = readInt();
        if (version < 1 || version > newestKnown) {
            throw new UnreadableStateException(
                    "the state has version " + version + ", and only versions up to " + newestKnown + " are known");
        }
        return version;
    }

    public boolean readBoolean() {
        return holding(1).get() != 0;
    }

    public int readInt() {
        return holding(Integer.BYTES).getInt();
    }

    public long readLong() {
        return holding(Long.BYTES).getLong();
    }

    public double readDouble() {
        return holding(Double.BYTES).getDouble();
    }

    public String readString() {
        return new String(readBytes(), UTF_8);
    }

    public byte[] readBytes() {
        byte[] values = new byte[count(1)];
        buffer.get(values);
        return values;
    }

    public int[] readInts() {
        int[] values = new int[count(Integer.BYTES)];
        take(values.length * Integer.BYTES).asIntBuffer().get(values);
        return values;
    }

    public long[] readLongs() {
        long[] values = new long[count(Long.BYTES)];
        take(values.length * Long.BYTES).asLongBuffer().get(values);
        return values;
    }

    public double[] readDoubles() {
        double[] values = new double[count(Double.BYTES)];
        take(values.length * Double.BYTES).asDoubleBuffer().get(values);
        return values;
    }

    public double[][] readMatrix() {
        return readEach(this::readDoubles).toArray(double[][]::new);
    }

    /** Returns, in a modifiable list, the items that {@link StateWriter#writeEach} wrote. */
    public <T> List<T> readEach(Supplier<T> reader) {
        List<T> items = new ArrayList<>();
        for (int left = count(1); left > 0; left--) {
            items.add(reader.get());
        }
        return items;
    }

    /** Checks a count against the bytes that are left, so that damage cannot cause a huge allocation. */
    private int count(int width) {
        int count = readInt();
        holding((long) count * width);
        return count;
    }

    private ByteBuffer take(int bytes) {
        int start = buffer.position();
        return buffer.position(start + bytes).slice(start, bytes);
    }

    private ByteBuffer holding(long bytes) {
        if (bytes < 0 || bytes > buffer.remaining()) {
            throw new UnreadableStateException("the state is cut short or damaged");
        }
        return buffer;
    }
}
