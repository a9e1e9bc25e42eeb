package org.modewatch.detector.auto.internal;

/** Where each feature of a block stands in its array. */
final class Layout {
    /** Texture is read at the dilations 1, 2, 4 and so on. */
    static final int DILATIONS = 6;

    /** The orders in which four values can stand. */
    static final int PATTERNS = 24;

    /** The mean of the samples. */
    static final int LEVEL = 0;

    /** The variance of the samples. */
    static final int VARIANCE = 1;

    static final int ALL = variation(DILATIONS);

    private Layout() {}

    /** Returns where the total variation at a dilation stands. Its share for each pattern follows. */
    static int variation(int dilation) {
        return 2 + dilation * (1 + PATTERNS);
    }

    /** Returns how many dilations have patterns, of four boxes, that fit in a block of {@code size} samples. */
    static int dilations(int size) {
        return Math.max(0, Math.min(DILATIONS, Integer.SIZE - Integer.numberOfLeadingZeros(size / 4)));
    }

    /** Returns how many features are used for blocks of {@code size} samples. */
    static int used(int size) {
        return variation(Evidence.SPREAD.groups(size));
    }
}
