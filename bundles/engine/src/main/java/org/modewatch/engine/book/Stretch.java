package org.modewatch.engine.book;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * Successive raw samples. A missing channel is NaN, and a sample that had no values is NaN throughout.
 *
 * @param start the index of the first one; negative if it is from an earlier recording
 * @param values sample after sample, {@code width} values each
 */
public record Stretch(long start, int width, double[] values) {
    public int length() {
        return values.length / width;
    }

    public long end() {
        return start + length();
    }

    /** Returns the part from index {@code from} up to {@code to}; it may be empty. */
    public Stretch between(long from, long to) {
        int first = (int) Math.max(0, Math.min(length(), from - start));
        int last = (int) Math.max(first, Math.min(length(), to - start));
        return new Stretch(start + first, width, Arrays.copyOfRange(values, first * width, last * width));
    }

    /** Returns a copy of the sample with that offset from the start. */
    public double[] sample(int offset) {
        return Arrays.copyOfRange(values, offset * width, (offset + 1) * width);
    }

    /** Returns the samples that have values. */
    public Stream<double[]> samples() {
        return offsetsWithValues().mapToObj(this::sample);
    }

    /** Returns the offsets from the start of the samples that have values. */
    public IntStream offsetsWithValues() {
        return IntStream.range(0, length()).filter(this::hasValues);
    }

    private boolean hasValues(int offset) {
        for (int at = offset * width; at < (offset + 1) * width; at++) {
            if (!Double.isNaN(values[at])) {
                return true;
            }
        }
        return false;
    }

    /** Counts the samples that have values. */
    static int samplesIn(List<Stretch> stretches) {
        return (int) stretches.stream()
                .mapToLong(stretch -> stretch.offsetsWithValues().count())
                .sum();
    }

    static List<Stretch> cores(List<Stretch> stretches) {
        return stretches.stream().map(Stretch::core).toList();
    }

    /** Drops a tenth of the samples with values at either end, where a misplaced boundary leaves another mode's. */
    private Stretch core() {
        int[] valued = offsetsWithValues().toArray();
        int cut = valued.length / 10;
        return cut == 0 ? this : between(start + valued[cut], start + valued[valued.length - cut]);
    }

    void save(StateWriter out) {
        out.writeLong(start);
        out.writeInt(width);
        out.writeDoubles(values);
    }

    static Stretch read(StateReader in) {
        return new Stretch(in.readLong(), in.readInt(), in.readDoubles());
    }
}
