package org.modewatch.states;

import java.util.function.DoubleUnaryOperator;

/** The known values of one feature, each with a weight. */
final class WeightedValues {
    private final float[] values;
    private final double[] weights;
    private int size;
    private double total;

    /** Copies the values that are not NaN. */
    WeightedValues(float[] all, double[] allWeights) {
        values = new float[all.length];
        weights = new double[all.length];
        for (int i = 0; i < all.length; i++) {
            if (!Float.isNaN(all[i])) {
                values[size] = all[i];
                weights[size++] = allWeights[i];
                total += allWeights[i];
            }
        }
    }

    double total() {
        return total;
    }

    double meanOf(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weights[i] * function.applyAsDouble(values[i]);
        }
        return sum / total;
    }

    /** Returns the median, or 0 if there are no values. */
    float median() {
        return size == 0 ? 0 : valueAt(total / 2);
    }

    /** Returns the range of the values without their lowest and highest tenth. */
    double bulk() {
        return (double) valueAt(total * 0.9) - valueAt(total * 0.1);
    }

    /** Returns the least value that has this much {@code weight} at or below it, by Hoare's quickselect. */
    float valueAt(double weight) {
        double left = weight;
        int from = 0;
        int to = size;
        while (true) {
            float pivot = values[(from + to) >>> 1];
            int equalFrom = from;
            int equalTo = to;
            double below = 0;
            double equal = 0;
            for (int i = from; i < equalTo; ) {
                if (values[i] < pivot) {
                    below += weights[i];
                    swap(i++, equalFrom++);
                } else if (values[i] > pivot) {
                    swap(i, --equalTo);
                } else {
                    equal += weights[i++];
                }
            }
            if (left <= below && equalFrom > from) {
                to = equalFrom;
            } else if (left <= below + equal || equalTo == to) {
                return pivot;
            } else {
                left -= below + equal;
                from = equalTo;
            }
        }
    }

    private void swap(int i, int j) {
        float value = values[i];
        values[i] = values[j];
        values[j] = value;
        double weight = weights[i];
        weights[i] = weights[j];
        weights[j] = weight;
    }
}
