package org.modewatch.states;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * Cuts the values of a feature into bins. The middle third covers their usual range, and the outer thirds show how far
 * beyond it a rare value lies.
 *
 * @param unit 0 for a linear axis; otherwise it is logarithmic from this distance on, on both sides of {@code centre}
 * @param low where the usual range starts, after any logarithm
 */
record Axis(double centre, double unit, double low, double span) {
    static final int BINS_PER_RANGE = 48;
    static final int BINS = 3 * BINS_PER_RANGE;

    /** The bin of a value that is not known. */
    static final int UNKNOWN = -1;

    static Axis linear(double low, double high) {
        return new Axis(0, 0, low, high - low);
    }

    static Axis logarithmic(double centre, double unit, double low, double high) {
        Axis bend = new Axis(centre, unit, 0, 1);
        return new Axis(centre, unit, bend.bend(low), bend.bend(high) - bend.bend(low));
    }

    /** Returns the nearest bin of the usual range. */
    static int usual(int bin) {
        return Math.max(BINS_PER_RANGE, Math.min(2 * BINS_PER_RANGE, bin));
    }

    static boolean isUsual(int bin) {
        return bin == usual(bin);
    }

    boolean isLinear() {
        return unit == 0;
    }

    int bin(float value) {
        if (Float.isNaN(value)) {
            return UNKNOWN;
        }
        return Math.max(0, Math.min(BINS - 1, (int) (((bend(value) - low) / span + 1) * BINS_PER_RANGE)));
    }

    /** Returns the value at which a bin starts. */
    double start(int bin) {
        double bent = low + ((double) bin / BINS_PER_RANGE - 1) * span;
        return isLinear() ? bent : centre + unit * Math.copySign(StrictMath.expm1(Math.abs(bent)), bent);
    }

    /** Returns the width of the usual range, in the values' own units. */
    double range() {
        return start(2 * BINS_PER_RANGE) - start(BINS_PER_RANGE);
    }

    private double bend(double value) {
        return isLinear() ? value : Math.copySign(StrictMath.log1p(Math.abs(value - centre) / unit), value - centre);
    }

    void save(StateWriter out) {
        out.writeDoubles(new double[] {centre, unit, low, span});
    }

    static Axis read(StateReader in) {
        double[] saved = in.readDoubles();
        return new Axis(saved[0], saved[1], saved[2], saved[3]);
    }
}
