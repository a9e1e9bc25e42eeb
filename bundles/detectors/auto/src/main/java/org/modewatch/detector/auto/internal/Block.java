package org.modewatch.detector.auto.internal;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Sums over successive samples, which add up to those of a longer block. */
final class Block {
    private final double[] sums;
    private int size;

    Block(int channels) {
        sums = new double[channels * Layout.PER_CHANNEL];
    }

    int size() {
        return size;
    }

    /** Adds a sample, after the {@link #addPattern patterns} that end in it. */
    void add(double[] sample) {
        for (int channel = 0, at = 0; channel < sample.length; channel++, at += Layout.PER_CHANNEL) {
            addLevel(at, sample[channel], 0, 1);
        }
        size++;
    }

    void addPattern(int channel, int dilation, int pattern, double variation) {
        int at = channel * Layout.PER_CHANNEL + Layout.variation(dilation);
        sums[at] += variation;
        sums[at + 1 + pattern] += variation;
    }

    /** Adds the samples of {@code other}, and empties it. */
    void absorb(Block other) {
        for (int at = 0; at < sums.length; at += Layout.PER_CHANNEL) {
            addLevel(at, other.sums[at + Layout.LEVEL], other.sums[at + Layout.VARIANCE], other.size);
            for (int i = at + Layout.variation(0); i < at + Layout.PER_CHANNEL; i++) {
                sums[i] += other.sums[i];
            }
        }
        size += other.size;
        other.clear();
    }

    void clear() {
        Arrays.fill(sums, 0);
        size = 0;
    }

    /**
     * Writes the first {@code used} features of each channel. Roots make the scatter of a variation or a share depend
     * little on its size.
     */
    void features(int used, double[] features) {
        for (int from = 0, to = 0; from < sums.length; from += Layout.PER_CHANNEL, to += used) {
            features[to + Layout.LEVEL] = sums[from + Layout.LEVEL];
            features[to + Layout.VARIANCE] = sums[from + Layout.VARIANCE] / size;
            for (int at = Layout.variation(0); at < used; at += 1 + Layout.PATTERNS) {
                double variation = sums[from + at];
                features[to + at] = Math.sqrt(Math.sqrt(variation / size));
                double inverse = variation == 0 ? 0 : 1 / variation;
                for (int i = at + 1; i <= at + Layout.PATTERNS; i++) {
                    features[to + i] = Math.sqrt(sums[from + i] * inverse);
                }
            }
        }
    }

    /** Keeps a mean and the squares around it, which unlike plain sums lose nothing to a large offset. */
    private void addLevel(int at, double mean, double squares, int count) {
        double step = mean - sums[at + Layout.LEVEL];
        double share = (double) count / (size + count);
        sums[at + Layout.LEVEL] += step * share;
        sums[at + Layout.VARIANCE] += squares + step * step * share * size;
    }

    void save(StateWriter out) {
        out.writeInt(size);
        out.writeDoubles(sums);
    }

    void restore(StateReader in) {
        size = in.readInt();
        System.arraycopy(in.readDoubles(), 0, sums, 0, sums.length);
    }
}
