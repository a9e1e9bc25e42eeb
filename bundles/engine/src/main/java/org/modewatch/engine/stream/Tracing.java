package org.modewatch.engine.stream;

import org.modewatch.api.detect.Findings;
import org.modewatch.engine.book.Segments;

/** Findings that are only noted down, in the detector's own positions and mode numbers. */
final class Tracing implements Findings {
    private final Segments segments = new Segments();
    private int steadyMode;

    Segments segments() {
        return segments;
    }

    /** Returns the mode in which the detector is steady, or 0. */
    int steadyMode() {
        return steadyMode;
    }

    @Override
    public void drift() {
        steadyMode = 0;
    }

    @Override
    public void suspect(int mode) {
        steadyMode = 0;
    }

    @Override
    public void settle(int mode, long start) {
        if (mode != steadyMode) {
            segments.assignFrom(start, mode);
            steadyMode = mode;
        }
    }

    @Override
    public void revise(long from, long to, int mode) {
        segments.assign(from, to + 1, mode);
    }

    @Override
    public void merge(int absorbed, int into) {
        segments.replace(absorbed, into);
        steadyMode = steadyMode == absorbed ? into : steadyMode;
    }
}
