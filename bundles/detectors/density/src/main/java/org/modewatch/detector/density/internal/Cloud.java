package org.modewatch.detector.density.internal;

import org.modewatch.api.model.KernelDensity;
import org.modewatch.math.Vectors;

/** A kernel density whose points are in units of the bandwidth, so that a metric always sees the same one. */
record Cloud(double[][] points) implements KernelDensity {
    static Cloud of(double[][] points, double bandwidth) {
        double[][] scaled = new double[points.length][points[0].length];
        for (int i = 0; i < points.length; i++) {
            Vectors.addScaled(scaled[i], 1 / bandwidth, points[i]);
        }
        return new Cloud(scaled);
    }

    @Override
    public double bandwidth() {
        return 1;
    }
}
