package org.modewatch.detector.auto.internal;

import java.util.OptionalLong;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * Cuts some waveforms where their latest blocks, of any size, stand apart from all the others since the last cut, or
 * where their {@link Shape} changes.
 */
final class Segmenter {
    /** Hears of cuts. */
    interface Listener {
        /** The visit with this {@code profile} has ended before {@code position}. */
        void cut(long position, Profile profile, boolean byShape);
    }

    private final Past past;
    private final AutoOptions options;
    private final Separation separation;
    private final Shape shape;
    private Visit visit = new Visit(new int[0], 0);

    Segmenter(Past past, AutoOptions options) {
        this.past = past;
        this.options = options;
        separation = new Separation(options.regimes());
        shape = new Shape(past, options);
    }

    int[] channels() {
        return visit.channels();
    }

    long start() {
        return visit.start();
    }

    /** Follows some channels from {@code start} on, or from as far back as they are kept. */
    void restart(int[] channels, long start) {
        visit = new Visit(channels, Math.max(start, past.oldest(channels)));
    }

    /** Returns whether it follows some channels, and none of them has gone missing. */
    boolean isActive() {
        return visit.channels().length > 0 && past.oldest(visit.channels()) <= visit.end();
    }

    /** Takes the samples that it lacks: one, or many after a cut or a restart. */
    void catchUp(Listener listener) {
        while (visit.end() < past.end()) {
            int changed = changedScale(visit.advance(past));
            if (changed >= 0) {
                long change = ChangePoint.locate(visit, changed, past, separation);
                if (!cutByShape(change, listener)) { // an earlier change of shape would stay in the ended visit
                    cut(change, false, listener);
                }
            } else if (Shape.isDue(visit.end() - visit.start())) {
                cutByShape(visit.end(), listener);
            }
        }
    }

    /** Looks a last time for changes of shape. */
    void finish(Listener listener) {
        while (cutByShape(visit.end(), listener)) {
            catchUp(listener);
        }
    }

    /** Returns the profile of the present visit. */
    Profile profile() {
        return visit.profile(Scale::all);
    }

    /** Returns the profile of the present visit before {@code end}. The visit must not be followed further. */
    Profile profileUpTo(long end) {
        if (visit.start() < past.oldest(visit.channels())) {
            return visit.profile(Scale::earlier); // the latest blocks may be those of the next visit
        }
        Visit exact = new Visit(visit.channels(), visit.start());
        while (exact.end() < end) {
            exact.advance(past);
        }
        return exact.profile(Scale::all);
    }

    /** Returns the smallest of the scales with a new block that shows a change, or -1. */
    private int changedScale(int closedScales) {
        for (int scale = 0; scale < closedScales; scale++) {
            Moments[] earlier = visit.moments(scale, Scale::earlier);
            boolean longEnough = earlier[0].size == Pyramid.LARGEST_BLOCK
                    || (long) Scale.RECENT * earlier[0].size >= options.minDuration();
            if (longEnough
                    && earlier[0].count() > Scale.RECENT
                    && separation.ofChange(earlier, visit.moments(scale, Scale::recent)) > options.limit()) {
                return scale;
            }
        }
        return -1;
    }

    /** Cuts the visit if its shape changes before {@code end}, and returns whether it did. */
    private boolean cutByShape(long end, Listener listener) {
        OptionalLong change = shape.change(visit.channels(), visit.start(), end);
        change.ifPresent(position -> cut(position, true, listener));
        return change.isPresent();
    }

    private void cut(long position, boolean byShape, Listener listener) {
        listener.cut(position, profileUpTo(position), byShape);
        restart(visit.channels(), position);
    }

    void save(StateWriter out) {
        visit.save(out);
    }

    void restore(StateReader in) {
        visit = Visit.read(in);
    }
}
