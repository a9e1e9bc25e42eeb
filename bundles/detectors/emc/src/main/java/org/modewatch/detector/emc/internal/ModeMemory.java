package org.modewatch.detector.emc.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.detect.Metric;
import org.modewatch.api.model.MarkovChain;

/** The modes found so far, numbered from 1. None is ever merged or dropped, so their number is capped. */
final class ModeMemory {
    static final int MAX_MODES = 256;

    /** The cells of all modes together, which is 256 MB of doubles. */
    private static final long MAX_CELLS = 1L << 25;

    private final Estimate estimate;
    private final Metric<MarkovChain> metric;
    private final List<Mode> modes = new ArrayList<>();

    /** What the searches since {@link #outdate} have found. Without a mode, none is nearer than {@link #least}. */
    private @Nullable Mode nearest;

    private double least;

    ModeMemory(Estimate estimate, Metric<MarkovChain> metric) {
        this.estimate = estimate;
        this.metric = metric;
    }

    Mode get(int number) {
        return modes.get(number - 1);
    }

    int size() {
        return modes.size();
    }

    /** Returns the mode nearest to the estimate, the oldest of equals, if it is nearer than {@code limit}. */
    @Nullable
    Mode nearest(double limit) {
        if (nearest == null && least < limit) {
            search(limit);
        }
        return least < limit ? nearest : null;
    }

    /** Returns the distance of the mode that {@link #nearest} has just returned. */
    double leastDistance() {
        return least;
    }

    /** Must be called before {@link #nearest} whenever the estimate or a mode may have changed. */
    void outdate() {
        nearest = null;
        least = 0;
    }

    /** Returns a new mode or, if there is no room for one, the nearest however far it is. */
    Mode found() {
        long cells = (modes.size() + 1L) * estimate.contexts() * estimate.alphabet();
        boolean full = modes.size() == MAX_MODES || cells > MAX_CELLS;
        if (full) {
            return requireNonNull(nearest(Double.POSITIVE_INFINITY));
        }
        Mode mode = add();
        mode.inheritVisits();
        return mode;
    }

    void save(StateWriter out) {
        out.writeEach(modes, mode -> mode.save(out));
    }

    void restore(StateReader in) {
        for (int left = in.readInt(); left > 0; left--) {
            add().restore(in);
        }
    }

    private void search(double limit) {
        least = limit;
        for (int i = 0; i < modes.size(); i++) {
            double distance = metric.distanceUpTo(estimate, modes.get(i), least);
            if (distance < least) {
                nearest = modes.get(i);
                least = distance;
            }
        }
    }

    private Mode add() {
        Mode mode = new Mode(modes.size() + 1, estimate);
        modes.add(mode);
        return mode;
    }
}
