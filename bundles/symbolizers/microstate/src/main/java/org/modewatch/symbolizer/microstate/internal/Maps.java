package org.modewatch.symbolizer.microstate.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.UnreadableStateException;
import org.modewatch.math.SeededRandom;
import org.modewatch.math.Vectors;

/** Unit vectors, each of which stands for its direction and the opposite one. Immutable. */
final class Maps {
    private static final int STARTS = 10;
    private static final int MAX_STEPS = 50;
    private static final double LEAST_GAIN = 1e-4;

    private final double[][] maps;

    private Maps(double[][] maps) {
        this.maps = maps;
    }

    /**
     * Modified k-means (Pascual-Marqui, Michel and Lehmann, 1995), best of several starts.
     *
     * @param points at least one, each of length 1 or 0, so that no spike outweighs the rest
     */
    static Maps fit(double[][] points, int count, SeededRandom random) {
        return Stream.generate(() -> drawn(points, count, random).settled(points))
                .limit(STARTS)
                .min(Comparator.comparingDouble(candidate -> candidate.residual(points)))
                .orElseThrow();
    }

    static Maps read(StateReader in, Parameters parameters) {
        double[][] maps = in.readMatrix();
        if (maps.length != parameters.alphabet()
                || Arrays.stream(maps).anyMatch(map -> map.length != parameters.dimension())) {
            throw new UnreadableStateException("the state is for another alphabet or window");
        }
        return new Maps(maps);
    }

    /** Scales {@code vector} to length 1, unless its length is 0. Tells whether it did. */
    static boolean normalise(double[] vector) {
        double length = Math.sqrt(Vectors.dot(vector, vector));
        for (int i = 0; length > 0 && i < vector.length; i++) {
            vector[i] /= length;
        }
        return length > 0;
    }

    /** Returns the first of the maps that are most nearly parallel to {@code point}. */
    int nearest(double[] point) {
        int nearest = 0;
        double strongest = 0;
        for (int map = 0; map < maps.length; map++) {
            double activation = Math.abs(Vectors.dot(maps[map], point));
            if (activation > strongest) {
                strongest = activation;
                nearest = map;
            }
        }
        return nearest;
    }

    void save(StateWriter out) {
        out.writeMatrix(maps);
    }

    /** Starts from random points. A machine at rest has no direction, so it gets random ones. */
    private static Maps drawn(double[][] points, int count, SeededRandom random) {
        double[][] maps = new double[count][];
        for (int map = 0; map < count; map++) {
            maps[map] = points[random.nextInt(points.length)].clone();
            while (!normalise(maps[map])) {
                Arrays.setAll(maps[map], axis -> random.nextDouble() - 0.5);
            }
        }
        return new Maps(maps);
    }

    private Maps settled(double[][] points) {
        Maps present = this;
        double residual = residual(points);
        for (int step = 0; step < MAX_STEPS; step++) {
            present = present.turnedTowards(points);
            double before = residual;
            residual = present.residual(points);
            if (residual >= (1 - LEAST_GAIN) * before) {
                break;
            }
        }
        return present;
    }

    /** Takes each map one step of power iteration towards the main axis of its points. */
    private Maps turnedTowards(double[][] points) {
        double[][] turned = new double[maps.length][points[0].length];
        for (double[] point : points) {
            int map = nearest(point);
            Vectors.addScaled(turned[map], Vectors.dot(maps[map], point), point);
        }
        Arrays.setAll(turned, map -> normalise(turned[map]) ? turned[map] : maps[map]);
        return new Maps(turned);
    }

    /** Returns the sum of the squares that the maps leave unexplained. */
    private double residual(double[][] points) {
        double residual = 0;
        for (double[] point : points) {
            double activation = Vectors.dot(maps[nearest(point)], point);
            residual += Vectors.dot(point, point) - activation * activation;
        }
        return residual;
    }
}
