package org.modewatch.engine.sample;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block of samples in primitive arrays. A missing value is NaN. Whoever fills a block reuses it afterwards. */
public final class Samples {
    /** The time of a sample whose input has none. */
    public static final long NO_TIME = Long.MIN_VALUE;

    private final String origin;
    private final List<String> channels;
    private final int width;
    private final double[] values;
    private final long[] times;
    private final long[] lines;
    private final String[] keys;
    private int size;

    /** Creates an empty block for samples from the input called {@code origin}. */
    public Samples(String origin, List<String> channels, int capacity) {
        this.origin = origin;
        this.channels = List.copyOf(channels);
        width = channels.size();
        values = new double[capacity * width];
        times = new long[capacity];
        lines = new long[capacity];
        keys = new String[capacity];
    }

    /** Appends a sample, whose {@code time} is in nanoseconds since 1970 or {@link #NO_TIME}. */
    public void add(String key, long time, long line, double[] sample) {
        for (int channel = 0; channel < width; channel++) { // quicker than arraycopy for a few
            values[size * width + channel] = sample[channel];
        }
        keys[size] = key;
        times[size] = time;
        lines[size] = line;
        size++;
    }

    /** Appends the rows of another block from {@code from} up to {@code to}. */
    public void addAll(Samples other, int from, int to) {
        System.arraycopy(other.values, from * width, values, size * width, (to - from) * width);
        System.arraycopy(other.keys, from, keys, size, to - from);
        System.arraycopy(other.times, from, times, size, to - from);
        System.arraycopy(other.lines, from, lines, size, to - from);
        size += to - from;
    }

    /** Returns a new block with the rows of one or more blocks that have the same channels. */
    public static Samples join(List<Samples> blocks) {
        Samples first = blocks.get(0);
        Samples joined = new Samples(
                first.origin,
                first.channels,
                blocks.stream().mapToInt(Samples::size).sum());
        blocks.forEach(block -> joined.addAll(block, 0, block.size));
        return joined;
    }

    public String origin() {
        return origin;
    }

    public void clear() {
        size = 0;
    }

    public boolean isFull() {
        return size == keys.length;
    }

    public int size() {
        return size;
    }

    public List<String> channels() {
        return channels;
    }

    public double value(int row, int channel) {
        return values[row * width + channel];
    }

    public int countMissing() {
        int count = 0;
        for (int i = 0; i < size * width; i++) {
            count += Double.isNaN(values[i]) ? 1 : 0;
        }
        return count;
    }

    /** Returns a copy of a row's values. */
    public double[] sample(int row) {
        return Arrays.copyOfRange(values, row * width, (row + 1) * width);
    }

    public long time(int row) {
        return times[row];
    }

    public String key(int row) {
        return keys[row];
    }

    /** Returns the first row after {@code row} that has another key, or the size. */
    public int endOfRun(int row) {
        int end = row + 1;
        while (end < size && keys[end].equals(keys[row])) {
            end++;
        }
        return end;
    }

    /** Names the file and line of a row, for a message. */
    public String place(int row) {
        return origin + ", line " + lines[row];
    }

    /** Returns an instant as a time, or {@link #NO_TIME} for null. */
    public static long nanos(@Nullable Instant time) {
        return time == null ? NO_TIME : ChronoUnit.NANOS.between(Instant.EPOCH, time);
    }

    /** Returns a time as an instant, or null for {@link #NO_TIME}. */
    public static @Nullable Instant instant(long time) {
        return time == NO_TIME ? null : Instant.EPOCH.plusNanos(time);
    }
}
