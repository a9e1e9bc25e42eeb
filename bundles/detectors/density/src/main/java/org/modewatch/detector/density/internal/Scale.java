package org.modewatch.detector.density.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * How finely some data can be looked at, and what chance alone then does to two successive windows.
 *
 * @param bandwidth the paper's sigma
 * @param error their typical squared error
 * @param noise their typical contrast under the metric, over the sum of their lengths' reciprocals
 * @param evidence how many pairs of windows were measured
 */
record Scale(double bandwidth, double error, double noise, int evidence) {
    // The factors within which two measurements may differ by chance.
    private static final double SAME_BANDWIDTH = 1.5;
    private static final double SAME_ERROR = 4;

    private static final int EVIDENCE_OF_A_GUESS = 20;

    static Scale read(StateReader in) {
        return new Scale(in.readDouble(), in.readDouble(), in.readDouble(), in.readInt());
    }

    /** Returns whether the two are near enough to be measurements of the same thing. */
    boolean resembles(Scale other) {
        return ratio(bandwidth, other.bandwidth) < SAME_BANDWIDTH && ratio(error, other.error) < SAME_ERROR;
    }

    /** Returns the weighted geometric mean of this and an {@code other} of the same bandwidth. */
    Scale pooledWith(Scale other) {
        int total = evidence + other.evidence;
        double share = (double) other.evidence / Math.max(1, total);
        return new Scale(
                bandwidth,
                error * StrictMath.pow(other.error / error, share),
                noise * StrictMath.pow(other.noise / noise, share),
                total);
    }

    /** Returns the same scale as a first guess for other data, which that data's own evidence can outweigh. */
    Scale asGuess() {
        return new Scale(bandwidth, error, noise, Math.min(evidence, EVIDENCE_OF_A_GUESS));
    }

    void save(StateWriter out) {
        out.writeDouble(bandwidth);
        out.writeDouble(error);
        out.writeDouble(noise);
        out.writeInt(evidence);
    }

    private static double ratio(double a, double b) {
        return Math.max(a / b, b / a);
    }
}
