package org.modewatch.detector.density.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Counts the visits to one mode, or to all, and how long they lasted. */
final class Visits {
    private long count;
    private long vectors;

    /** Counts a final segment, which begins a visit or continues one. */
    void add(Stretch segment, boolean begins) {
        count += begins ? 1 : 0;
        vectors += segment.length();
    }

    long count() {
        return count;
    }

    /** Returns the mean length, as if there had also been that many {@code empty} visits. */
    double meanLength(int empty) {
        return (double) vectors / (count + empty);
    }

    void save(StateWriter out) {
        out.writeLong(count);
        out.writeLong(vectors);
    }

    void restore(StateReader in) {
        count = in.readLong();
        vectors = in.readLong();
    }
}
