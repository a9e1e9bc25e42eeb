package org.modewatch.detector.auto.internal;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * Finds, at each value of one channel and each dilation, the order of the last four box sums and how far they move. These
 * are ordinal patterns (Bandt and Pompe, 2002), weighted by their amplitude and read at several scales.
 */
final class Patterns {
    /** Holds the four boxes of the widest dilation. */
    private static final int RING = 4 << (Layout.DILATIONS - 1);

    private static final int MASK = RING - 1;

    /** Boxes this near, as a share of the variation, are equal: rounding, and so units, must not decide their order. */
    private static final double TIE = 1e-4;

    /** The box sums that end at the latest values, for each dilation in turn. */
    private final double[] boxes = new double[Layout.DILATIONS * RING];

    private long count;

    /** Adds a value, with its patterns, to {@code block}. */
    void add(double value, Block block) {
        int now = (int) (count++ & MASK);
        double box = value;
        for (int dilation = 0; dilation < Layout.DILATIONS; dilation++) {
            int ring = dilation * RING;
            int width = 1 << dilation;
            if (count == 1) { // as if the first value had always been there
                Arrays.fill(boxes, ring, ring + RING, box);
            }
            boxes[ring + now] = box;
            double third = boxes[ring + ((now - width) & MASK)];
            double second = boxes[ring + ((now - 2 * width) & MASK)];
            double first = boxes[ring + ((now - 3 * width) & MASK)];
            double variation = Math.abs(second - first) + Math.abs(third - second) + Math.abs(box - third);
            block.addPattern(dilation, order(first, second, third, box, TIE * variation), variation);
            box += third;
        }
        block.add(value);
    }

    /** Numbers the order of four values by its Lehmer code. */
    private static int order(double a, double b, double c, double d, double tie) {
        return 6 * (below(b, a, tie) + below(c, a, tie) + below(d, a, tie))
                + 2 * (below(c, b, tie) + below(d, b, tie))
                + below(d, c, tie);
    }

    private static int below(double x, double y, double tie) {
        return (int) (Double.doubleToRawLongBits(x - y + tie) >>> 63); // the sign bit: noise would defeat a branch
    }

    void save(StateWriter out) {
        out.writeLong(count);
        out.writeDoubles(boxes);
    }

    void restore(StateReader in) {
        count = in.readLong();
        System.arraycopy(in.readDoubles(), 0, boxes, 0, boxes.length);
    }
}
