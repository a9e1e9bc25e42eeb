package org.modewatch.detector.auto.internal;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The mean and scatter of each feature over some blocks of one channel and one size. */
final class Moments {
    final int size;
    final double[] mean;
    private final double[] squares;

    // The last level, and the squared steps from one level to the next.
    private double lastLevel;
    private double steps;

    private long count;
    private long stepCount;

    /** Creates the moments of no blocks of {@code size} samples. */
    Moments(int size) {
        this.size = size;
        mean = new double[Layout.used(size)];
        squares = new double[mean.length];
    }

    long count() {
        return count;
    }

    /** Returns the summed variance of {@code width} features. */
    double variance(int first, int width) {
        double sum = 0;
        for (int i = first; i < first + width; i++) {
            sum += squares[i];
        }
        return sum / (count - 1);
    }

    double squaredDistance(Moments other, int first, int width) {
        double sum = 0;
        for (int i = first; i < first + width; i++) {
            sum += (mean[i] - other.mean[i]) * (mean[i] - other.mean[i]);
        }
        return sum;
    }

    /** Returns about 1 if the level is independent from block to block, and more as it wanders slowly. */
    double wander() {
        double step = steps / stepCount;
        return step > 0 ? Math.max(1, 2 * variance(Layout.LEVEL, 1) / step) : 1;
    }

    /** Adds the block that follows the last one. */
    void add(double[] features) {
        double level = features[Layout.LEVEL];
        if (count > 0) {
            steps += (level - lastLevel) * (level - lastLevel);
            stepCount++;
        }
        lastLevel = level;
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
        steps += other.steps;
        lastLevel = other.lastLevel;
        count += other.count;
        stepCount += other.stepCount;
    }

    void clear() {
        Arrays.fill(mean, 0);
        Arrays.fill(squares, 0);
        steps = 0;
        count = 0;
        stepCount = 0;
    }

    void save(StateWriter out) {
        out.writeLong(count);
        out.writeLong(stepCount);
        out.writeMatrix(new double[][] {mean, squares, {lastLevel, steps}});
    }

    void restore(StateReader in) {
        count = in.readLong();
        stepCount = in.readLong();
        double[][] saved = in.readMatrix();
        System.arraycopy(saved[0], 0, mean, 0, mean.length);
        System.arraycopy(saved[1], 0, squares, 0, squares.length);
        lastLevel = saved[2][0];
        steps = saved[2][1];
    }
}
