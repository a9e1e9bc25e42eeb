package org.modewatch.detector.auto.internal;

import java.util.ArrayList;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** One channel of a visit, in blocks of every size. Two blocks of one size make one of the next. */
final class Pyramid {
    static final int SMALLEST_BLOCK = 4;
    static final int LARGEST_BLOCK = 1024;
    static final int MOST_SCALES = 1 + Integer.numberOfTrailingZeros(LARGEST_BLOCK / SMALLEST_BLOCK);

    private final Patterns patterns = new Patterns();
    private final List<Scale> scales = new ArrayList<>();

    Pyramid() {
        grow();
    }

    /** Takes the next value, and returns at how many scales, from the smallest up, it has completed a block. */
    int add(double value) {
        patterns.add(value, scales.get(0).open());
        int closed = 0;
        while (closed < MOST_SCALES && scales.get(closed).closeIfFull()) {
            Block full = scales.get(closed++).open();
            if (closed == MOST_SCALES) {
                full.clear();
            } else {
                (closed < scales.size() ? scales.get(closed) : grow()).open().absorb(full);
            }
        }
        return closed;
    }

    List<Scale> scales() {
        return scales;
    }

    private Scale grow() {
        Scale scale = new Scale(SMALLEST_BLOCK << scales.size());
        scales.add(scale);
        return scale;
    }

    void save(StateWriter out) {
        patterns.save(out);
        out.writeEach(scales, scale -> scale.save(out));
    }

    void restore(StateReader in) {
        patterns.restore(in);
        scales.clear();
        for (int left = in.readInt(); left > 0; left--) {
            grow().restore(in);
        }
    }
}
