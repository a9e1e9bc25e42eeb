package org.modewatch.engine.input.table;

import java.util.Arrays;
import java.util.OptionalDouble;

/** Notices when a channel has one of the numbers that loggers write for "no value", far from all its others. */
final class Sentinels {
    private static final double[] USUAL = {
        -999_999, -99_999, -32_768, -32_767, -9999.99, -9999.9, -9999, -7999, -6999, -999.99, -999.9, -999.25, -999,
        -200, -99.99, -99.9, -99, 999, 999.9, 6999, 7999, 9999, 9999.9, 32_767, 65_535, 99_999, 999_999
    };

    /** Such as the largest float, or an instrument's 9.9e37 for an overload. */
    private static final double HUGE = 1e30;

    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private double lowSuspect = Double.POSITIVE_INFINITY;
    private double highSuspect = Double.NEGATIVE_INFINITY;

    void watch(double value) {
        if (value >= least && value <= greatest) {
            return;
        }
        if (Math.abs(value) >= HUGE || Arrays.binarySearch(USUAL, value) >= 0) {
            lowSuspect = Math.min(lowSuspect, value);
            highSuspect = Math.max(highSuspect, value);
        } else {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
    }

    OptionalDouble likely() {
        double margin = (greatest - least) / 4;
        if (margin >= 0 && lowSuspect < least - margin) {
            return OptionalDouble.of(lowSuspect);
        }
        return margin >= 0 && highSuspect > greatest + margin ? OptionalDouble.of(highSuspect) : OptionalDouble.empty();
    }
}
