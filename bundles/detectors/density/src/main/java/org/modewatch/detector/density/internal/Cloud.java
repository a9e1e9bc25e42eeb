package org.modewatch.detector.density.internal;

import java.util.ArrayList;
import java.util.List;
import org.modewatch.api.model.KernelDensity;

/** A kernel density whose points are in units of the bandwidth, so that a metric always sees the same one. */
final class Cloud implements KernelDensity {
    /** The arrays for the points, as many as were ever needed at once. */
    private final List<double[]> room = new ArrayList<>();

    private double[][] points = new double[0][];

    /** Becomes the density on {@code unscaled}, and returns itself. */
    Cloud moveTo(double[][] unscaled, double bandwidth) {
        while (room.size() < unscaled.length) {
            room.add(new double[unscaled[0].length]);
        }
        if (points.length != unscaled.length) {
            points = room.subList(0, unscaled.length).toArray(double[][]::new);
        }
        double factor = 1 / bandwidth;
        for (int i = 0; i < points.length; i++) {
            for (int axis = 0; axis < points[i].length; axis++) {
                points[i][axis] = factor * unscaled[i][axis];
            }
        }
        return this;
    }

    @Override
    public double[][] points() {
        return points;
    }

    @Override
    public double bandwidth() {
        return 1;
    }
}
