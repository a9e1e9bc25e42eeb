package org.modewatch.detector.auto.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * Finds what is too short to be a mode, but large enough for {@link Masking}: a start-up ramp, a dropout, a knock. A
 * visit is cut where one begins, and the next visit sheds it once it has passed.
 */
final class Transients {
    /** The samples that show a transient to have passed. */
    static final int CALM = 32;

    private static final int FEWEST_BLOCKS = 8;

    /** A transient begins this many standard deviations away. */
    private static final double FAR = 5;

    /** The ratio of variances that shows a transient to be still fading. A steady ramp has 4. */
    private static final double FADING = 5;

    // After this many cuts in a row that changed nothing, each within that many samples, they are pulses of the mode.
    private static final int MOST_REPEATS = 2;
    private static final int LONGEST_PERIOD = 2 * Visit.LARGEST_BLOCK;

    private static final int NONE = -1;

    private final Past past;

    /** The channel in which the present visit is known to have begun with a transient, if any. */
    private int fading = NONE;

    private int previousMode;
    private int repeats;

    Transients(Past past) {
        this.past = past;
    }

    /** Returns whether one begins in the oldest of the latest blocks, in a visit of {@code age} samples. */
    boolean begins(Scale scale, long age) {
        Moments earlier = scale.earlier();
        if (earlier.count() < FEWEST_BLOCKS || (repeats >= MOST_REPEATS && age <= LONGEST_PERIOD)) {
            return false;
        }
        for (int channel = 0; channel < earlier.channels; channel++) {
            double variance = earlier.sampleVariance(channel);
            if (variance > 0 && earlier.meanSquareOf(scale.oldestHeld(), channel) > FAR * FAR * variance) {
                return Masking.of(scale.all(), earlier).holds();
            }
        }
        return false;
    }

    /** Returns whether a visit is to shed its first half, for a transient that the second is free of. */
    boolean shedsFirstHalf(Visit visit) {
        // Without a sign of a transient it takes longer to be sure: a slow cycle has its rests, too.
        if (visit.start() < past.oldest() || visit.length() / 2 < (fading == NONE ? 2 * CALM : CALM)) {
            return false;
        }
        Masking masking = new Masking(past.channels());
        double[] values = new double[(int) visit.length()];
        for (int channel = 0; channel < past.channels(); channel++) {
            past.copy(channel, visit.start(), values);
            double calm = variance(values, values.length / 2);
            double resolution = smallestStep(values);
            masking.compare(channel, variance(values, 0), calm == 0 ? 0 : Math.max(calm, resolution * resolution));
        }
        if (masking.holds()) {
            fading = masking.loudestChannel();
        }
        return fading != NONE && masking.ratio(fading) > FADING;
    }

    /** Notes that a visit of {@code age} samples to {@code mode} has ended. */
    void afterVisit(int mode, long age) {
        repeats = mode == previousMode && age < LONGEST_PERIOD ? repeats + 1 : 0;
        previousMode = mode;
        fading = NONE;
    }

    /** Notes that the next visit opens with the transient that {@link #begins} in the latest blocks of this scale. */
    void expect(Scale scale) {
        fading = Masking.of(scale.all(), scale.earlier()).loudestChannel();
    }

    void clear() {
        fading = NONE;
        previousMode = 0;
        repeats = 0;
    }

    /** Sums around the first value, so that equal values give exactly 0. */
    private static double variance(double[] values, int from) {
        double sum = 0;
        double squares = 0;
        for (int i = from; i < values.length; i++) {
            sum += values[i] - values[from];
            squares += (values[i] - values[from]) * (values[i] - values[from]);
        }
        int count = values.length - from;
        return (squares - sum * sum / count) / count;
    }

    private static double smallestStep(double[] values) {
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < values.length; i++) {
            double step = Math.abs(values[i] - values[i - 1]);
            smallest = step > 0 ? Math.min(smallest, step) : smallest;
        }
        return smallest;
    }

    void save(StateWriter out) {
        out.writeInt(fading);
        out.writeInt(previousMode);
        out.writeInt(repeats);
    }

    void restore(StateReader in) {
        fading = in.readInt();
        previousMode = in.readInt();
        repeats = in.readInt();
    }
}
