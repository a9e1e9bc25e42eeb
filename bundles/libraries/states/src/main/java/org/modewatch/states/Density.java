package org.modewatch.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A Gaussian kernel density estimate of one column over some rows, and its valleys. */
final class Density {
    /** So many peaks that fill their range are chance, as with the set points of a drive, and are smoothed over. */
    private static final int MANY_PEAKS = 4;

    /**
     * A place of least density.
     *
     * @param cut the last bin of the lower side
     * @param floor the density there
     * @param peak the highest density of the side where that is lower
     * @param gapStart the first of the empty bins around it
     * @param gapEnd the bin after them
     */
    record Valley(int cut, double floor, double peak, int gapStart, int gapEnd) {}

    private final double[] counts = new double[Axis.BINS];
    private final double[] density = new double[Axis.BINS];
    private int first = Axis.BINS;
    private int last = -1;

    Density(Column column, int[] rows, double[] weights) {
        for (int row : rows) {
            int bin = column.bins()[row];
            if (bin != Axis.UNKNOWN) {
                counts[bin] += weights[row];
                first = Math.min(first, bin);
                last = Math.max(last, bin);
            }
        }
        smooth(column.bandwidth());
        if (peaks() >= MANY_PEAKS && isFilled()) {
            smooth((MANY_PEAKS - 1) * column.bandwidth());
        }
    }

    /** Returns the valleys that are deeper than {@code depth} of their lower peak. */
    List<Valley> valleys(double depth) {
        List<Valley> valleys = new ArrayList<>();
        for (int bin = first + 1; bin < last; bin++) {
            if (density[bin] < density[bin - 1]) {
                int end = bin;
                while (end < last && density[end + 1] == density[bin]) {
                    end++;
                }
                if (end < last && density[end + 1] > density[bin] && density[bin] < depth * lowerPeak(bin)) {
                    valleys.add(valleyAt((bin + end) / 2));
                }
            }
        }
        return valleys;
    }

    /** Returns the depth here of a valley that was found among fewer rows. */
    double depthOf(Valley valley) {
        return Arrays.stream(density, valley.gapStart - 1, valley.gapEnd + 1)
                        .min()
                        .orElseThrow()
                / lowerPeak(valley.cut);
    }

    private Valley valleyAt(int cut) {
        int gapStart = cut + 1;
        while (counts[gapStart - 1] == 0) {
            gapStart--;
        }
        int gapEnd = cut + 1;
        while (counts[gapEnd] == 0) {
            gapEnd++;
        }
        return new Valley(cut, density[cut], lowerPeak(cut), gapStart, gapEnd);
    }

    private double lowerPeak(int bin) {
        return Math.min(highest(first, bin), highest(bin, last));
    }

    private double highest(int from, int to) {
        double highest = 0;
        for (int bin = from; bin <= to; bin++) {
            highest = density[bin] > highest ? density[bin] : highest;
        }
        return highest;
    }

    private void smooth(double bandwidth) {
        int reach = (int) Math.max(0, Math.min(last - first, 4 * bandwidth));
        double[] kernel = new double[reach + 1];
        Arrays.setAll(kernel, step -> StrictMath.exp(-0.5 * step * step / (bandwidth * bandwidth)));
        Arrays.fill(density, 0);
        for (int bin = first; bin <= last; bin++) {
            if (counts[bin] > 0) {
                for (int near = Math.max(first, bin - reach); near <= Math.min(last, bin + reach); near++) {
                    density[near] += counts[bin] * kernel[Math.abs(near - bin)];
                }
            }
        }
    }

    /** Counts the peaks that reach a quarter of the highest, and from which the density falls by a quarter. */
    private int peaks() {
        double least = highest(first, last) / 4;
        int peaks = 0;
        boolean rising = true;
        double extreme = 0;
        for (int bin = first; bin <= last + 1; bin++) {
            double here = bin > last ? 0 : density[bin];
            if (rising ? here < 0.75 * extreme : 0.75 * here > extreme) {
                peaks += rising && extreme > least ? 1 : 0;
                rising = !rising;
                extreme = here;
            }
            extreme = rising ? Math.max(extreme, here) : Math.min(extreme, here);
        }
        return peaks;
    }

    private boolean isFilled() {
        int bins = last - first + 1;
        double even = Arrays.stream(counts).sum() / bins;
        return Arrays.stream(counts).filter(count -> count > even / 4).count() > 0.4 * bins;
    }
}
