package org.modewatch.detector.auto.internal;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Sums over successive values of one channel, which add up to those of a longer block. */
final class Block {
    private final double[] sums = new double[Layout.ALL];
    private int size;

    int size() {
        return size;
    }

    /** Adds a value, after the {@link #addPattern patterns} that end in it. */
    void add(double value) {
        addLevel(value, 0, 1);
    }

    void addPattern(int dilation, int pattern, double variation) {
        int at = Layout.variation(dilation);
        sums[at] += variation;
        sums[at + 1 + pattern] += variation;
    }

    /** Adds the values of {@code other}, and empties it. */
    void absorb(Block other) {
        addLevel(other.sums[Layout.LEVEL], other.sums[Layout.VARIANCE], other.size);
        for (int i = Layout.variation(0); i < Layout.ALL; i++) {
            sums[i] += other.sums[i];
        }
        other.clear();
    }

    void clear() {
        Arrays.fill(sums, 0);
        size = 0;
    }

    /** Writes as many features as fit. Roots make the scatter of a variation or a share depend little on its size. */
    void features(double[] features) {
        features[Layout.LEVEL] = sums[Layout.LEVEL];
        features[Layout.VARIANCE] = sums[Layout.VARIANCE] / size;
        for (int at = Layout.variation(0); at < features.length; at += 1 + Layout.PATTERNS) {
            double variation = sums[at];
            features[at] = Math.sqrt(Math.sqrt(variation / size));
            double inverse = variation == 0 ? 0 : 1 / variation;
            for (int i = at + 1; i <= at + Layout.PATTERNS; i++) {
                features[i] = Math.sqrt(sums[i] * inverse);
            }
        }
    }

    /** Keeps a mean and the squares around it, which unlike plain sums lose nothing to a large offset. */
    private void addLevel(double mean, double squares, int count) {
        double step = mean - sums[Layout.LEVEL];
        double share = (double) count / (size + count);
        sums[Layout.LEVEL] += step * share;
        sums[Layout.VARIANCE] += squares + step * step * share * size;
        size += count;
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
