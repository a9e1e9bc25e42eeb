package org.modewatch.detector.density.internal;

import java.util.Arrays;
import java.util.List;
import org.modewatch.api.model.KernelDensity;
import org.modewatch.math.Vectors;

/** A kernel density whose points are in units of the bandwidth, so that a metric always sees the same one. */
record Cloud(double[][] points) implements KernelDensity {
    static Cloud of(List<double[][]> windows, double bandwidth) {
        double[][] points = windows.stream().flatMap(Arrays::stream).toArray(double[][]::new);
        for (int i = 0; i < points.length; i++) {
            double[] scaled = new double[points[i].length];
            Vectors.addScaled(scaled, 1 / bandwidth, points[i]);
            points[i] = scaled;
        }
        return new Cloud(points);
    }

    @Override
    public double bandwidth() {
        return 1;
    }
}
