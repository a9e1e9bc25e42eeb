package org.modewatch.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;

/** Writes state as plain big-endian values, which a {@link StateReader} reads in the same order. */
public final class StateWriter {
    private ByteBuffer buffer = ByteBuffer.allocate(256);

    /** Returns the bytes of {@code state}. */
    public static byte[] bytesOf(Stateful state) {
        StateWriter out = new StateWriter();
        state.save(out);
        return out.toBytes();
    }

    /** Writes the version, counted from 1, of the layout that follows. */
    public void version(int version) {
        writeInt(version);
    }

    public void writeBoolean(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
    }

    public void writeInt(int value) {
        room(Integer.BYTES).putInt(value);
    }

    public void writeLong(long value) {
        room(Long.BYTES).putLong(value);
    }

    public void writeDouble(double value) {
        room(Double.BYTES).putDouble(value);
    }

    public void writeString(String value) {
        writeBytes(value.getBytes(UTF_8));
    }

    public void writeBytes(byte[] values) {
        writeInt(values.length);
        room(values.length).put(values);
    }

    public void writeInts(int[] values) {
        writeInt(values.length);
        take(values.length, Integer.BYTES).asIntBuffer().put(values);
    }

    public void writeLongs(long[] values) {
        writeInt(values.length);
        take(values.length, Long.BYTES).asLongBuffer().put(values);
    }

    public void writeDoubles(double[] values) {
        writeInt(values.length);
        take(values.length, Double.BYTES).asDoubleBuffer().put(values);
    }

    public void writeMatrix(double[][] rows) {
        writeEach(Arrays.asList(rows), this::writeDoubles);
    }

    /** Writes the number of {@code items}, then lets {@code writer} write each. */
    public <T> void writeEach(Collection<T> items, Consumer<? super T> writer) {
        writeInt(items.size());
        items.forEach(writer);
    }

    /** Returns all that was written. */
    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer take(int count, int width) {
        int bytes = Math.multiplyExact(count, width);
        int start = room(bytes).position();
        return buffer.position(start + bytes).slice(start, bytes);
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            int needed = Math.addExact(buffer.position(), bytes);
            buffer =
                    ByteBuffer.allocate(Math.max(needed, 2 * buffer.capacity())).put(buffer.flip());
        }
        return buffer;
    }
}
