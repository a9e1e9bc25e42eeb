package org.modewatch.detector.density.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Counts the visits to one mode, or to all, and how long they lasted. */
final class Visits {
    private long count;
    private long vectors;
    private long latestLength;

    /** The sum, over all vectors, of how long their visit had lasted by then. */
    private double ages;

    /** Counts a final segment, which begins a visit or continues one. */
    void add(Stretch segment, boolean begins) {
        count += begins ? 1 : 0;
        long before = begins ? 0 : latestLength;
        latestLength = before + segment.length();
        ages += segment.length() * (before + latestLength) / 2.0;
        vectors += segment.length();
    }

    long count() {
        return count;
    }

    double meanLength() {
        return (double) vectors / Math.max(1, count);
    }

    /** Returns how long a visit has lasted at a typical moment. Unlike the mean length, a few short ones hardly move it. */
    double meanAge() {
        return ages / Math.max(1, vectors);
    }

    void save(StateWriter out) {
        out.writeLong(count);
        out.writeLong(vectors);
        out.writeLong(latestLength);
        out.writeDouble(ages);
    }

    void restore(StateReader in) {
        count = in.readLong();
        vectors = in.readLong();
        latestLength = in.readLong();
        ages = in.readDouble();
    }
}
