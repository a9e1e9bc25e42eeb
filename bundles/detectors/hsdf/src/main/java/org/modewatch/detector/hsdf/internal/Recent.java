package org.modewatch.detector.hsdf.internal;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The last few values of a series. */
final class Recent {
    /** The oldest comes first. */
    private final double[] values;

    private final double[] sorted;
    private int size;

    Recent(int capacity) {
        values = new double[capacity];
        sorted = new double[capacity];
    }

    int size() {
        return size;
    }

    void add(double value) {
        if (size == values.length) {
            dropOldest();
        }
        int place = size;
        for (; place > 0 && sorted[place - 1] > value; place--) {
            sorted[place] = sorted[place - 1];
        }
        sorted[place] = value;
        values[size++] = value;
    }

    /** Returns the mean, or 0 if there is no value. */
    double mean() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i];
        }
        return size == 0 ? 0 : sum / size;
    }

    /** Returns the median, or 0 if there is no value. */
    double median() {
        return size == 0 ? 0 : (sorted[(size - 1) / 2] + sorted[size / 2]) / 2;
    }

    /** Returns the median distance from the median, or 0 if there is no value. */
    double deviation() {
        double median = median();
        double distance = 0;
        double previous = 0;
        // The farthest value is always at one end, so take those away until half are gone.
        for (int low = 0, high = size - 1; high - low >= (size - 1) / 2 && low <= high; ) {
            previous = distance;
            distance = median - sorted[low] > sorted[high] - median ? median - sorted[low++] : sorted[high--] - median;
        }
        return size % 2 == 1 ? distance : (distance + previous) / 2;
    }

    void clear() {
        size = 0;
    }

    void save(StateWriter out) {
        out.writeDoubles(Arrays.copyOf(values, size));
    }

    void restore(StateReader in) {
        Arrays.stream(in.readDoubles()).forEach(this::add);
    }

    private void dropOldest() {
        size--;
        int place = 0;
        while (place < size && sorted[place] < values[0]) {
            place++;
        }
        System.arraycopy(sorted, place + 1, sorted, place, size - place);
        System.arraycopy(values, 1, values, 0, size);
    }
}
