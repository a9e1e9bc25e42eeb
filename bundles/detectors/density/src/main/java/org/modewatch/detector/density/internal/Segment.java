package org.modewatch.detector.density.internal;

import java.util.List;

/** A stretch to be labelled, with the windows that stand for it and the scale at which it was found. */
record Segment(Stretch stretch, List<double[][]> windows, Scale scale) {
    static Segment of(Trajectory trajectory, Stretch stretch, Scale scale) {
        return new Segment(stretch, trajectory.windows(stretch, Mode.WINDOWS), scale);
    }
}
