package org.modewatch.engine.stream;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.engine.sample.Samples;

/**
 * The last value of each channel, and whether it still holds. A channel is missing before its first value, and once it
 * has been silent far longer than is usual for it. The arrays that are returned are reused.
 */
final class LastValues {
    private final double[] last;
    private final double[] present;
    private final double[] filled;
    private final Silence[] silences;
    private boolean anyMissing;

    LastValues(int width) {
        last = new double[width];
        Arrays.fill(last, Double.NaN);
        present = last.clone();
        filled = new double[width];
        silences = new Silence[width];
        Arrays.setAll(silences, channel -> new Silence());
    }

    /** Takes a row, whose channels are in the block's {@code columns}, and returns whether it has any value. */
    boolean take(Samples block, int row, int[] columns) {
        anyMissing = false;
        boolean isEmpty = true;
        for (int channel = 0; channel < last.length; channel++) {
            present[channel] = block.value(row, columns[channel]);
            isEmpty &= Double.isNaN(present[channel]);
        }
        if (isEmpty) {
            return false; // a gap says nothing about a single channel
        }
        for (int channel = 0; channel < last.length; channel++) {
            if (Double.isNaN(present[channel])) {
                silences[channel].extend();
                present[channel] = silences[channel].isUnusual() ? Double.NaN : last[channel];
                anyMissing |= Double.isNaN(present[channel]);
            } else {
                silences[channel].end();
                last[channel] = present[channel];
                filled[channel] = present[channel];
            }
        }
        return true;
    }

    /** Returns the latest row with NaN for each missing channel, or throughout if it had no value. */
    double[] present() {
        return present;
    }

    /** Returns the last value of each channel however old it is, and 0 for one that has had none. */
    double[] filled() {
        return filled;
    }

    /** Returns whether every channel has had a value. */
    boolean isComplete() {
        return Arrays.stream(last).noneMatch(Double::isNaN);
    }

    boolean isAnyMissing() {
        return anyMissing;
    }

    /** Passes on each channel that has just become missing for long; {@code period} is in seconds, or NaN. */
    void reportMissing(double period, IntConsumer listener) {
        for (int channel = 0; channel < last.length; channel++) {
            if (silences[channel].becomesAlarming(period)) {
                listener.accept(channel);
            }
        }
    }

    void save(StateWriter out) {
        out.writeDoubles(last);
        for (Silence silence : silences) {
            silence.save(out);
        }
    }

    /** Reads a part of the stream's state, which has that {@code version}. */
    void restore(StateReader in, int version) {
        System.arraycopy(in.readDoubles(), 0, last, 0, last.length);
        Arrays.setAll(filled, channel -> Double.isNaN(last[channel]) ? 0 : last[channel]);
        if (version > 1) {
            Arrays.stream(silences).forEach(silence -> silence.restore(in));
        }
    }
}
