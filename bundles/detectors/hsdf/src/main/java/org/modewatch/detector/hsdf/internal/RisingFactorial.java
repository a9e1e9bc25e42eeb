package org.modewatch.detector.hsdf.internal;

import static org.apache.commons.math3.special.Gamma.logGamma;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** Products of successive whole numbers, of which the likelihood of an epoch consists. */
final class RisingFactorial {
    private static final double[] LOG_GAMMA =
            IntStream.range(0, 4096).mapToDouble(n -> logGamma(n)).toArray();

    /** From this ratio of the first factor to their number on, the series is as precise as two gamma functions. */
    private static final int NARROW = 64;

    private RisingFactorial() {}

    /** Returns the logarithm of the product of {@code factors} successive numbers from {@code first} on. */
    static double log(long first, long factors) {
        if (factors == 0) {
            return 0;
        }
        if (first + factors < LOG_GAMMA.length) {
            return LOG_GAMMA[(int) (first + factors)] - LOG_GAMMA[(int) first];
        }
        if (first >= NARROW * factors) {
            return series((double) first, (double) factors);
        }
        return logGamma((double) (first + factors)) - logGamma((double) first);
    }

    /** Expands the logarithm of each of the {@code n} factors about the middle one, where the odd terms cancel. */
    private static double series(double first, double n) {
        double middle = first + (n - 1) / 2;
        double step = 1 / (middle * middle);
        double correction = (n * n - 1) * step * (1.0 / 24 + (3 * n * n - 7) * step * (1.0 / 960));
        return n * (FastMath.log(middle) - correction);
    }
}
