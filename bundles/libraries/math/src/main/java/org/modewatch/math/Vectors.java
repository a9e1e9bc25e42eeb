package org.modewatch.math;

/** Arithmetic on arrays of equal length. */
public final class Vectors {
    private Vectors() {}

    /** Returns the inner product. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Returns the square of the Euclidean distance. */
    public static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            double difference = a[i] - b[i];
            sum += difference * difference;
        }
        return sum;
    }

    /** Adds {@code factor} times {@code term} to {@code sum}. */
    public static void addScaled(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    /** Returns the index of the first of the {@code candidates} that are nearest to {@code point}. */
    public static int nearest(double[][] candidates, double[] point) {
        return nearestExcept(candidates, point, -1);
    }

    /** Like {@link #nearest}, but passes over the candidate at index {@code excluded}. */
    public static int nearestExcept(double[][] candidates, double[] point, int excluded) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < candidates.length; i++) {
            double distance = squaredDistance(candidates[i], point);
            if (distance < least && i != excluded) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }
}
