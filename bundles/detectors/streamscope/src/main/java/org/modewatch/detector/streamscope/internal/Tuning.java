package org.modewatch.detector.streamscope.internal;

/** The settings, which {@link StreamScopeFactory} describes, and the lengths that follow from them. */
record Tuning(int gamma, double resolution, double parameterBits, int states) {
    /** Returns the most samples from one review to the next. */
    int stride() {
        return gamma / 2;
    }

    /** Returns the most samples that stay open after a review. */
    int memory() {
        return 6 * gamma;
    }

    /** Returns the most samples in the window. */
    int capacity() {
        return memory() + stride();
    }
}
