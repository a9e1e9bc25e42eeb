package org.modewatch.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Breathing k-means (Fritzke, 2020). It leaves the local optima of k-means++ by adding centres where the error is
 * largest, then removing as many where they are of least use.
 */
public final class BreathingKMeans {
    private static final int FIRST_DEPTH = 5;
    private static final int MAX_BREATHS = 30;
    private static final double LEAST_GAIN = 1e-4;

    /** How far an added centre lies from its parent, as a share of the typical distance from a point to its centre. */
    private static final double OFFSET = 0.01;

    private final double[][] points;
    private final SeededRandom random;

    private BreathingKMeans(double[][] points, SeededRandom random) {
        this.points = points;
        this.random = random;
    }

    /**
     * Finds {@code count} centres among at least one point. If there are fewer distinct points, exactly those are the
     * centres.
     */
    public static Clustering fit(double[][] points, int count, SeededRandom random) {
        BreathingKMeans search = new BreathingKMeans(points, random);
        Clustering start = search.seed(count);
        return start.error() == 0 ? start : search.breathe(start.settled());
    }

    /** k-means++: draws each further centre with a chance in proportion to its squared distance from the others. */
    private Clustering seed(int count) {
        List<double[]> centres = new ArrayList<>();
        double[] distances = new double[points.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        int drawn = random.nextInt(points.length);
        while (drawn >= 0 && centres.size() < count) {
            double[] centre = points[drawn];
            centres.add(centre);
            Arrays.setAll(distances, i -> Math.min(distances[i], Vectors.squaredDistance(centre, points[i])));
            drawn = draw(distances);
        }
        return new Clustering(points, centres.toArray(double[][]::new));
    }

    /** Returns an index with a chance in proportion to its weight, or -1 if all weights are 0. */
    private int draw(double[] weights) {
        int drawn = -1;
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            total += weights[i];
            if (random.nextDouble() * total < weights[i]) {
                drawn = i;
            }
        }
        return drawn;
    }

    private Clustering breathe(Clustering start) {
        Clustering best = start;
        Clustering present = start;
        int depth = Math.min(FIRST_DEPTH, start.size());
        for (int breath = 0; breath < MAX_BREATHS && depth > 0; breath++) {
            present = breatheOut(breatheIn(present, depth), depth);
            if (present.error() < (1 - LEAST_GAIN) * best.error()) {
                best = present;
            } else {
                depth--;
            }
        }
        return best;
    }

    private Clustering breatheIn(Clustering clustering, int depth) {
        int size = clustering.size();
        double[][] centres = Arrays.copyOf(clustering.centres(), size + depth);
        int[] byError = risingOrder(clustering.errors());
        double reach = OFFSET * Math.sqrt(clustering.error() / points.length);
        for (int i = 0; i < depth; i++) {
            double[] parent = centres[byError[size - 1 - i]];
            centres[size + i] = new double[parent.length];
            Arrays.setAll(centres[size + i], axis -> parent[axis] + reach * (random.nextDouble() - 0.5));
        }
        return new Clustering(points, centres).settled();
    }

    /** Two close centres both look useless, so the nearest neighbour of a removed centre is frozen, and stays. */
    private Clustering breatheOut(Clustering clustering, int depth) {
        double[][] centres = clustering.centres();
        BitSet removed = new BitSet();
        BitSet frozen = new BitSet();
        for (int centre : risingOrder(clustering.utilities())) {
            if (removed.cardinality() < depth && !frozen.get(centre)) {
                removed.set(centre);
                frozen.set(Vectors.nearestExcept(centres, centres[centre], centre));
            }
        }
        double[][] kept = IntStream.range(0, centres.length)
                .filter(centre -> !removed.get(centre))
                .mapToObj(centre -> centres[centre])
                .toArray(double[][]::new);
        return new Clustering(points, kept).settled();
    }

    private static int[] risingOrder(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
