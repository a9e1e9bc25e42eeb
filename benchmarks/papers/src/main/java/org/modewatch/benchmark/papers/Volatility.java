package org.modewatch.benchmark.papers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;

/** The baseline of Huang et al.: the variance of the latest intervals between changes, over that of earlier ones. */
final class Volatility {
    private static final double NEGLIGIBLE = 1e-10;

    private final int size;
    private final Deque<Long> buffer = new ArrayDeque<>();
    private final List<Long> reservoir = new ArrayList<>();
    private final Random random;

    /** Keeps {@code size} intervals in the buffer, and as many in the reservoir. */
    Volatility(int size, long seed) {
        this.size = size;
        random = new Random(seed);
    }

    /** Returns the ratio after the next interval, or NaN until the reservoir is full. */
    double next(long interval) {
        buffer.add(interval);
        if (buffer.size() > size) {
            if (reservoir.size() < size) {
                reservoir.add(buffer.remove());
            } else {
                reservoir.set(random.nextInt(size), buffer.remove());
            }
        }
        if (reservoir.size() < size) {
            return Double.NaN;
        }
        double latest = variance(buffer);
        double earlier = variance(reservoir);
        return latest < NEGLIGIBLE && earlier < NEGLIGIBLE ? 1 : latest / earlier;
    }

    private static double variance(Collection<Long> intervals) {
        return StatUtils.populationVariance(
                intervals.stream().mapToDouble(Long::doubleValue).toArray());
    }
}
