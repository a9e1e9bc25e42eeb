package org.modewatch.detector.streamscope.internal;

import java.util.Arrays;
import java.util.Collections;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.UnreadableStateException;

/** The samples that are still open to a cut (the paper's X_c), and the scale of all samples so far. */
final class Window {
    /** Keeps sums of squares finite. */
    private static final double LARGEST = 1e100;

    /** The variance of a channel that has never moved. */
    private static final double LEAST_VARIANCE = 1e-200;

    /** One in this many samples, at either end of a channel's range, may be a glitch. */
    private static final int GLITCH_RARITY = 64;

    private final double resolution;
    private final double[][] rows;
    private final double[] column;

    /** Is subtracted from all samples, so that a large offset costs no digits. */
    private double[] origin;

    private Statistics overall;
    private int size;
    private int admitted;

    Window(Tuning tuning, int channels) {
        resolution = tuning.resolution();
        rows = new double[tuning.capacity()][channels];
        column = new double[tuning.gamma()];
        origin = new double[channels];
        overall = new Statistics(1, channels);
    }

    int size() {
        return size;
    }

    int channels() {
        return origin.length;
    }

    Span all() {
        return new Span(0, size);
    }

    /** Returns a sample that was admitted. */
    double[] get(int index) {
        return rows[index];
    }

    void add(double[] sample) {
        double[] row = rows[size++];
        for (int channel = 0; channel < row.length; channel++) {
            row[channel] = clamp(sample[channel], -LARGEST, LARGEST) - origin[channel];
        }
    }

    /** Makes the samples that were added since the last call, at most gamma, ready for use. */
    void admit() {
        for (int channel = 0; channel < channels(); channel++) {
            condition(channel);
        }
        for (; admitted < size; admitted++) {
            overall.observe(0, rows[admitted], 1);
        }
    }

    /** Returns what is added to each state's variance in a channel. This stands in for z-normalisation. */
    double blur(int channel) {
        return resolution * resolution * overall.variance(0, channel) + LEAST_VARIANCE;
    }

    void dropFirst(int count) {
        Collections.rotate(Arrays.asList(rows), -count);
        size -= count;
        admitted -= count;
    }

    void save(StateWriter out) {
        out.writeDoubles(origin);
        overall.save(out);
        out.writeMatrix(Arrays.copyOf(rows, size));
        out.writeInt(admitted);
    }

    void restore(StateReader in) {
        int channels = channels();
        origin = in.readDoubles();
        overall = Statistics.read(in, channels);
        double[][] saved = in.readMatrix();
        if (saved.length >= rows.length) {
            throw new UnreadableStateException("the state is for a larger gamma");
        }
        size = saved.length;
        System.arraycopy(saved, 0, rows, 0, size);
        admitted = in.readInt();
    }

    /** Clips glitches, of which a single one could blur a channel for good. The first median becomes the origin. */
    private void condition(int channel) {
        int count = Math.min(size, column.length);
        for (int i = 0; i < count; i++) {
            column[i] = rows[size - count + i][channel];
        }
        Arrays.sort(column, 0, count);
        double low = column[count / GLITCH_RARITY];
        double high = column[count - 1 - count / GLITCH_RARITY];
        double shift = overall.weight(0) == 0 ? column[count / 2] : 0;
        origin[channel] += shift;
        for (int i = admitted; i < size; i++) {
            rows[i][channel] = clamp(rows[i][channel], low - (high - low), high + (high - low)) - shift;
        }
    }

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }
}
