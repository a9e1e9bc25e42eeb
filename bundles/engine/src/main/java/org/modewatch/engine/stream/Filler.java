package org.modewatch.engine.stream;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.output.Event;
import org.modewatch.engine.sample.Samples;

/**
 * Deals with missing values, so that detectors see none. A channel without a value keeps its last one. A sample without
 * any value is empty, and a run of empty samples is a gap.
 */
final class Filler {
    /** How long to wait for the first value of every channel, before the silent ones count as 0. */
    private static final int PATIENCE = 1000;

    private static final long NO_GAP = -1;

    private final double[] sample;
    private final double[] empty;
    private int waited;
    private long gapStart = NO_GAP;

    Filler(int width) {
        empty = new double[width];
        Arrays.fill(empty, Double.NaN);
        sample = empty.clone();
    }

    /** Takes a row, whose channels are in the block's {@code columns}, and returns whether it gives a sample. */
    boolean fill(Samples block, int row, int[] columns) {
        boolean any = false;
        for (int channel = 0; channel < sample.length; channel++) {
            double value = block.value(row, columns[channel]);
            if (!Double.isNaN(value)) {
                sample[channel] = value;
                any = true;
            }
        }
        return any && (waited == PATIENCE || isComplete());
    }

    /** Returns the last sample that {@link #fill} gave. */
    double[] sample() {
        return sample;
    }

    /** Notes that the sample at {@code index} is empty, and returns it. */
    double[] skip(long index) {
        gapStart = inGap() ? gapStart : index;
        return empty;
    }

    boolean inGap() {
        return gapStart != NO_GAP;
    }

    /** Returns the present gap, which ends before {@code index}. */
    Event.Gap endGap(long index) {
        Event.Gap gap = new Event.Gap(gapStart, index - 1);
        gapStart = NO_GAP;
        return gap;
    }

    private boolean isComplete() {
        if (++waited < PATIENCE && Arrays.stream(sample).anyMatch(Double::isNaN)) {
            return false;
        }
        waited = PATIENCE;
        Arrays.setAll(sample, channel -> Double.isNaN(sample[channel]) ? 0 : sample[channel]);
        return true;
    }

    void save(StateWriter out) {
        out.writeDoubles(sample);
        out.writeInt(waited);
        out.writeLong(gapStart);
    }

    void restore(StateReader in) {
        System.arraycopy(in.readDoubles(), 0, sample, 0, sample.length);
        waited = in.readInt();
        gapStart = in.readLong();
    }
}
