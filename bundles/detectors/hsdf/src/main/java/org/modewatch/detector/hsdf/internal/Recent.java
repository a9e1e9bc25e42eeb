package org.modewatch.detector.hsdf.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The last few values of a series. */
final class Recent {
    private final int capacity;
    private double[] values = {};

    Recent(int capacity) {
        this.capacity = capacity;
    }

    int size() {
        return values.length;
    }

    void add(double value) {
        int from = values.length == capacity ? 1 : 0;
        values = Arrays.copyOfRange(values, from, values.length + 1);
        values[values.length - 1] = value;
    }

    /** Returns the mean, or 0 if there is no value. */
    double mean() {
        return Arrays.stream(values).average().orElse(0);
    }

    /** Returns the median, or 0 if there is no value. */
    double median() {
        return median(Arrays.stream(values));
    }

    /** Returns the median distance from the median, or 0 if there is no value. */
    double deviation() {
        double median = median();
        return median(Arrays.stream(values).map(value -> Math.abs(value - median)));
    }

    void clear() {
        values = new double[0];
    }

    void save(StateWriter out) {
        out.writeDoubles(values);
    }

    void restore(StateReader in) {
        Arrays.stream(in.readDoubles()).forEach(this::add);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
