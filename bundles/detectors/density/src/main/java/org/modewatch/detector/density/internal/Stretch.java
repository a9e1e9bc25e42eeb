package org.modewatch.detector.density.internal;

/** The vectors of a recording from {@code from} up to, but not including, {@code to}. */
record Stretch(long from, long to) {
    int length() {
        return (int) (to - from);
    }

    long middle() {
        return (from + to) / 2;
    }
}
