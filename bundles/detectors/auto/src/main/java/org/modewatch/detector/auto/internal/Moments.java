package org.modewatch.detector.auto.internal;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The mean and scatter of each feature over some blocks of one size. */
final class Moments {
    final int size;
    final int channels;

    /** The number of features of each channel. */
    final int used;

    final double[] mean;
    private final double[] squares;

    // For each channel, the last level and the squared steps from one level to the next.
    private final double[] lastLevel;
    private final double[] steps;

    private long count;
    private long stepCount;

    /** Creates the moments of no blocks of {@code size} samples. */
    Moments(int channels, int size) {
        this.size = size;
        this.channels = channels;
        used = Layout.used(size);
        mean = new double[channels * used];
        squares = new double[channels * used];
        lastLevel = new double[channels];
        steps = new double[channels];
    }

    long count() {
        return count;
    }

    double variance(int feature) {
        return squares[feature] / (count - 1);
    }

    /** Returns the summed variance of {@code width} features. */
    double variance(int first, int width) {
        double sum = 0;
        for (int i = first; i < first + width; i++) {
            sum += squares[i];
        }
        return sum / (count - 1);
    }

    /** Returns the variance of a channel's samples: that between the blocks and that within them. */
    double sampleVariance(int channel) {
        return variance(channel * used + Layout.LEVEL) + mean[channel * used + Layout.VARIANCE];
    }

    /** Returns the mean square of a channel's samples in another block, around the level of these. */
    double meanSquareOf(double[] features, int channel) {
        int at = channel * used;
        double offset = features[at + Layout.LEVEL] - mean[at + Layout.LEVEL];
        return offset * offset + features[at + Layout.VARIANCE];
    }

    double squaredDistance(Moments other, int first, int width) {
        double sum = 0;
        for (int i = first; i < first + width; i++) {
            sum += (mean[i] - other.mean[i]) * (mean[i] - other.mean[i]);
        }
        return sum;
    }

    /** Returns whether a channel has one and the same value throughout both. */
    boolean isStuckWith(Moments other, int channel) {
        int at = channel * used;
        return mean[at + Layout.LEVEL] == other.mean[at + Layout.LEVEL]
                && squares[at + Layout.LEVEL] + other.squares[at + Layout.LEVEL] == 0
                && mean[at + Layout.VARIANCE] + other.mean[at + Layout.VARIANCE] == 0;
    }

    /** Returns about 1 if a channel's level is independent from block to block, and more as it wanders slowly. */
    double wander(int channel) {
        double step = steps[channel] / stepCount;
        return step > 0 ? Math.max(1, 2 * variance(channel * used + Layout.LEVEL) / step) : 1;
    }

    /** Adds the block that follows the last one. */
    void add(double[] features) {
        for (int channel = 0; channel < channels; channel++) {
            double level = features[channel * used + Layout.LEVEL];
            steps[channel] += count == 0 ? 0 : (level - lastLevel[channel]) * (level - lastLevel[channel]);
            lastLevel[channel] = level;
        }
        stepCount += count == 0 ? 0 : 1;
        double share = 1.0 / ++count;
        for (int i = 0; i < mean.length; i++) {
            double step = features[i] - mean[i];
            mean[i] += step * share;
            squares[i] += step * (features[i] - mean[i]);
        }
    }

    /** Adds the blocks of another stretch. */
    void pool(Moments other) {
        double share = other.count == 0 ? 0 : (double) other.count / (count + other.count);
        for (int i = 0; i < mean.length; i++) {
            double step = other.mean[i] - mean[i];
            mean[i] += step * share;
            squares[i] += other.squares[i] + step * step * share * count;
        }
        for (int channel = 0; channel < channels; channel++) {
            steps[channel] += other.steps[channel];
        }
        System.arraycopy(other.lastLevel, 0, lastLevel, 0, channels);
        count += other.count;
        stepCount += other.stepCount;
    }

    void clear() {
        Arrays.fill(mean, 0);
        Arrays.fill(squares, 0);
        Arrays.fill(steps, 0);
        count = 0;
        stepCount = 0;
    }

    void save(StateWriter out) {
        out.writeLong(count);
        out.writeLong(stepCount);
        out.writeMatrix(new double[][] {mean, squares, lastLevel, steps});
    }

    void restore(StateReader in) {
        count = in.readLong();
        stepCount = in.readLong();
        double[][] saved = in.readMatrix();
        double[][] own = {mean, squares, lastLevel, steps};
        for (int i = 0; i < own.length; i++) {
            System.arraycopy(saved[i], 0, own[i], 0, own[i].length);
        }
    }
}
