package org.modewatch.detector.smdl.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;

/** Follows a score, and picks the positions of its highest values above a threshold. The first of equals wins. */
final class Peaks implements Stateful {
    static final long NONE = -1;

    private final double threshold;
    private double best;
    private long peak = NONE;

    Peaks(double threshold) {
        this.threshold = threshold;
        best = threshold;
    }

    /** Takes the next score. If that ends a run above the threshold, returns the run's peak, or else {@link #NONE}. */
    long ofRun(long position, double score) {
        offer(position, score);
        return score > threshold ? NONE : flush();
    }

    /** Takes the next score. Returns a peak that has now been unbeaten for that long, or else {@link #NONE}. */
    long unbeatenFor(int patience, long position, double score) {
        offer(position, score);
        return position - peak < patience ? NONE : flush();
    }

    /** Returns the peak so far, or {@link #NONE}, and starts afresh. */
    long flush() {
        long found = peak;
        peak = NONE;
        best = threshold;
        return found;
    }

    private void offer(long position, double score) {
        if (score > best) {
            best = score;
            peak = position;
        }
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeDouble(best);
        out.writeLong(peak);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        best = in.readDouble();
        peak = in.readLong();
    }
}
