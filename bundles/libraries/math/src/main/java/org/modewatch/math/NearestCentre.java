package org.modewatch.math;

import java.util.Arrays;

/**
 * Gives what {@link Vectors#nearest} does, sooner if a guess is good: by the triangle inequality, a centre that is more than
 * twice as far from the guess as the point is cannot be nearer.
 */
final class NearestCentre {
    /** Two squared, and a little for rounding. */
    private static final double REACH = 4.000001;

    private final double[][] centres;

    /** The squared distances between the centres, and from each to its nearest other. */
    private final double[][] apart;

    private final double[] clearance;
    private double least;

    NearestCentre(double[][] centres) {
        this.centres = centres;
        apart = new double[centres.length][centres.length];
        clearance = new double[centres.length];
        Arrays.fill(clearance, Double.POSITIVE_INFINITY);
        for (int a = 0; a < centres.length; a++) {
            for (int b = 0; b < a; b++) {
                apart[a][b] = Vectors.squaredDistance(centres[a], centres[b]);
                apart[b][a] = apart[a][b];
                clearance[a] = Math.min(clearance[a], apart[a][b]);
                clearance[b] = Math.min(clearance[b], apart[a][b]);
            }
        }
    }

    int find(double[] point, int guess) {
        least = Vectors.squaredDistance(centres[guess], point);
        double reach = REACH * least;
        int nearest = guess;
        for (int other = clearance[guess] > reach ? centres.length : 0; other < centres.length; other++) {
            if (apart[guess][other] <= reach && other != guess) {
                double distance = Vectors.squaredDistance(centres[other], point);
                if (distance < least || (distance == least && other < nearest)) {
                    least = distance;
                    nearest = other;
                }
            }
        }
        return nearest;
    }

    /** Returns the squared distance of the last point from its centre. */
    double squaredDistance() {
        return least;
    }
}
