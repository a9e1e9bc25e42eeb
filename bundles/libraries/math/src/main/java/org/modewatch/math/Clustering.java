package org.modewatch.math;

import java.util.Arrays;

/** Centres among points, each point belonging to its nearest centre. Immutable; it shares the arrays that it is given. */
public final class Clustering {
    private static final int MAX_STEPS = 100;
    private static final double LEAST_GAIN = 1e-4;

    private final double[][] points;
    private final double[][] centres;
    private final int[] owners;
    private final int[] sizes;
    private final double[] errors;

    Clustering(double[][] points, double[][] centres) {
        this(points, centres, new int[points.length]);
    }

    /** Starts the search for each point's centre at its {@code guess}, which only the time depends on. */
    private Clustering(double[][] points, double[][] centres, int[] guesses) {
        this.points = points;
        this.centres = centres;
        owners = new int[points.length];
        sizes = new int[centres.length];
        errors = new double[centres.length];
        NearestCentre search = new NearestCentre(centres);
        for (int i = 0; i < points.length; i++) {
            int owner = search.find(points[i], guesses[i]);
            owners[i] = owner;
            sizes[owner]++;
            errors[owner] += search.squaredDistance();
        }
    }

    /** Returns the number of centres. */
    public int size() {
        return centres.length;
    }

    /** Returns a copy of the centres. */
    public double[][] centres() {
        return Arrays.stream(centres).map(double[]::clone).toArray(double[][]::new);
    }

    /** Returns the sum of the squared distances from each point to its centre. */
    public double error() {
        double sum = 0;
        for (double error : errors) {
            sum += error;
        }
        return sum;
    }

    /** Returns the index of Davies and Bouldin (1979), which is lower for clusters that are tight and far apart. */
    public double daviesBouldin() {
        double[] scatters = new double[size()];
        for (int i = 0; i < points.length; i++) {
            scatters[owners[i]] += Math.sqrt(Vectors.squaredDistance(centres[owners[i]], points[i])) / sizes[owners[i]];
        }
        double sum = 0;
        for (int a = 0; a < size(); a++) {
            double worst = 0;
            for (int b = 0; b < size(); b++) {
                double separation = Math.sqrt(Vectors.squaredDistance(centres[a], centres[b]));
                if (separation > 0) {
                    worst = Math.max(worst, (scatters[a] + scatters[b]) / separation);
                }
            }
            sum += worst;
        }
        return sum / size();
    }

    /** Returns each centre's part of the {@link #error}. */
    double[] errors() {
        return errors.clone();
    }

    /** Returns, for each centre, how much the {@link #error} would rise without it. */
    double[] utilities() {
        double[] utilities = new double[size()];
        for (int i = 0; i < points.length; i++) {
            int second = Vectors.nearestExcept(centres, points[i], owners[i]);
            utilities[owners[i]] += Vectors.squaredDistance(centres[second], points[i]);
        }
        Vectors.addScaled(utilities, -1, errors);
        return utilities;
    }

    /** Returns the result of Lloyd's algorithm, which moves each centre to the mean of its points until little is gained. */
    Clustering settled() {
        Clustering present = this;
        for (int step = 0; step < MAX_STEPS; step++) {
            Clustering next = new Clustering(points, present.means(), present.owners);
            if (next.error() >= (1 - LEAST_GAIN) * present.error()) {
                return next;
            }
            present = next;
        }
        return present;
    }

    private double[][] means() {
        double[][] means = new double[size()][];
        Arrays.setAll(means, c -> sizes[c] == 0 ? centres[c] : new double[centres[c].length]);
        for (int i = 0; i < points.length; i++) {
            Vectors.addScaled(means[owners[i]], 1.0 / sizes[owners[i]], points[i]);
        }
        return means;
    }
}
