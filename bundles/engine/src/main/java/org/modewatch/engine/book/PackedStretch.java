package org.modewatch.engine.book;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * A stretch in half the memory. A channel with few distinct values is kept exactly, as their numbers in a table. Any other
 * is kept as its distance from its median, to seven digits.
 */
final class PackedStretch {
    private static final int MOST_DISTINCT = 256;

    private final long start;
    private final Coding[] codings;
    private final float[] codes;

    /** The table is empty if the codes are distances. */
    private record Coding(double[] table, double origin, double unit) {
        static Coding of(double[] values) {
            double[] sorted = Arrays.stream(values)
                    .filter(value -> !Double.isNaN(value))
                    .sorted()
                    .toArray();
            double[] distinct = IntStream.range(0, sorted.length)
                    .filter(i -> i == 0 || Double.compare(sorted[i - 1], sorted[i]) != 0)
                    .mapToDouble(i -> sorted[i])
                    .toArray();
            if (distinct.length <= MOST_DISTINCT) {
                return new Coding(distinct, 0, 0);
            }
            double spread = distinct[distinct.length * 3 / 4] / 2 - distinct[distinct.length / 4] / 2;
            return new Coding(new double[0], sorted[sorted.length / 2], Math.scalb(1.0, Math.getExponent(spread)));
        }

        float encode(double value) {
            if (Double.isNaN(value)) {
                return Float.NaN;
            }
            return table.length > 0
                    ? Arrays.binarySearch(table, value)
                    : (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, (value - origin) / unit));
        }

        double decode(float code) {
            if (Float.isNaN(code)) {
                return Double.NaN;
            }
            return table.length > 0
                    ? table[(int) code]
                    : Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, origin + code * unit));
        }
    }

    private PackedStretch(long start, Coding[] codings, float[] codes) {
        this.start = start;
        this.codings = codings;
        this.codes = codes;
    }

    static PackedStretch of(Stretch stretch) {
        int width = stretch.width();
        double[] values = stretch.values();
        Coding[] codings = new Coding[width];
        Arrays.setAll(
                codings,
                channel -> Coding.of(IntStream.range(0, stretch.length())
                        .mapToDouble(sample -> values[sample * width + channel])
                        .toArray()));
        float[] codes = new float[values.length];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = codings[i % width].encode(values[i]);
        }
        return new PackedStretch(stretch.start(), codings, codes);
    }

    Stretch unpack() {
        double[] values = new double[codes.length];
        Arrays.setAll(values, i -> codings[i % codings.length].decode(codes[i]));
        return new Stretch(start, codings.length, values);
    }

    long start() {
        return start;
    }

    long end() {
        return start + length();
    }

    int length() {
        return codes.length / codings.length;
    }

    boolean overlaps(long from, long to) {
        return from < end() && start < to;
    }

    PackedStretch startingAt(long index) {
        return new PackedStretch(index, codings, codes);
    }

    /** Returns the part from index {@code from} up to {@code to}; it may be empty. */
    PackedStretch between(long from, long to) {
        int first = (int) Math.max(0, Math.min(length(), from - start));
        int last = (int) Math.max(first, Math.min(length(), to - start));
        return new PackedStretch(
                start + first, codings, Arrays.copyOfRange(codes, first * codings.length, last * codings.length));
    }

    void save(StateWriter out) {
        out.writeLong(start);
        out.writeEach(Arrays.asList(codings), coding -> {
            out.writeDoubles(coding.table);
            out.writeDouble(coding.origin);
            out.writeDouble(coding.unit);
        });
        ByteBuffer bytes = ByteBuffer.allocate(codes.length * Float.BYTES);
        bytes.asFloatBuffer().put(codes);
        out.writeBytes(bytes.array());
    }

    static PackedStretch read(StateReader in) {
        long start = in.readLong();
        List<Coding> codings = in.readEach(() -> new Coding(in.readDoubles(), in.readDouble(), in.readDouble()));
        ByteBuffer bytes = ByteBuffer.wrap(in.readBytes());
        float[] codes = new float[bytes.remaining() / Float.BYTES];
        bytes.asFloatBuffer().get(codes);
        return new PackedStretch(start, codings.toArray(Coding[]::new), codes);
    }
}
