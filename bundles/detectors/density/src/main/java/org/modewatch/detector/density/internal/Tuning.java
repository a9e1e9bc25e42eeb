package org.modewatch.detector.density.internal;

/** The settings of one detector. Of the automatic ones, only {@code sigma} and {@code theta} may still be 0. */
record Tuning(
        int channels,
        int embedding,
        int delay,
        int window,
        int buffer,
        int warmUp,
        double sigma,
        double switchCost,
        double tolerance,
        double theta,
        boolean offline) {
    /** Returns the number of values in an embedded vector. */
    int dimension() {
        return channels * embedding;
    }

    /** Returns how many samples lie between the oldest and the newest value of a vector. */
    int span() {
        return (embedding - 1) * delay;
    }

    /** Returns how many samples are held back for the first calibration, which needs two windows. */
    int calibration() {
        return span() + Math.max(warmUp, 2 * window);
    }

    /** Returns how many vectors it takes to found a mode. */
    int shortestMode() {
        return 5 * window / 2;
    }

    /** Returns how many vectors must follow a boundary before it is final. */
    int patience() {
        return 4 * window;
    }

    /** Returns how far back the undecided vectors may reach. A prototype serves for at most two buffers. */
    int horizon() {
        return 2 * buffer + patience() + 2 * window;
    }

    /** Returns the paper's C. */
    double penalty(Scale scale) {
        return switchCost * window * scale.error();
    }
}
