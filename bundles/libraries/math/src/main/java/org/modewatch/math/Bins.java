package org.modewatch.math;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.UnreadableStateException;

/**
 * Cuts the number line into bins, counted from 0. The outer two have no end, so every value has a bin. Immutable.
 *
 * <p>Bins learned from a constant tell apart what is below it, equal to it and (given three) above it.
 */
public final class Bins {
    private static final int VERSION = 1;

    /** The least value of each bin but the first, rising. */
    private final double[] edges;

    private Bins(double[] edges) {
        this.edges = edges;
    }

    /** Returns at most {@code count} bins, at least 2, that split the range of the {@code values} evenly. */
    public static Bins ofEqualWidth(double[] values, int count) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double width = (range.getMax() - range.getMin()) / count;
        if (width == 0) {
            return around(range.getMin(), count);
        }
        return new Bins(IntStream.range(1, count)
                .mapToDouble(bin -> range.getMin() + bin * width)
                .toArray());
    }

    /**
     * Returns at most {@code count} bins, at least 2, that hold about equally many {@code values}. Equal values are
     * never split: one that is very frequent fills one bin, and the others share the rest.
     */
    public static Bins ofEqualShare(double[] values, int count) {
        Tally tally = Tally.of(values);
        double[] levels = tally.levels();
        if (levels.length == 1) {
            return around(levels[0], count);
        }
        double[] edges = new double[Math.min(count, levels.length) - 1];
        double[] weights = tally.weightsFor(edges.length + 1);
        double unassigned = Arrays.stream(weights).sum();
        int level = 0;
        for (int bin = 0; bin < edges.length; bin++) {
            int laterBins = edges.length - bin;
            double share = unassigned / (laterBins + 1);
            double held = weights[level++];
            while (levels.length - level > laterBins && held + weights[level] / 2 < share) {
                held += weights[level++];
            }
            unassigned -= held;
            edges[bin] = Math.max(levels[level - 1] / 2 + levels[level] / 2, Math.nextUp(levels[level - 1]));
        }
        return new Bins(edges);
    }

    /** Returns the bins that begin at the given rising {@code edges}, and one below them. */
    public static Bins at(double[] edges) {
        return new Bins(edges.clone());
    }

    /** Reads what {@link #save} wrote for at most {@code count} bins. */
    public static Bins read(StateReader in, int count) {
        in.version(VERSION);
        double[] edges = in.readDoubles();
        if (edges.length >= count) {
            throw new UnreadableStateException("the state has more than " + count + " bins");
        }
        return new Bins(edges);
    }

    /** Returns the bin that holds {@code value}. */
    public int binOf(double value) {
        int low = 0;
        int high = edges.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (value < edges[middle]) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Writes what {@link #read} reads. */
    public void save(StateWriter out) {
        out.version(VERSION);
        out.writeDoubles(edges);
    }

    private static Bins around(double constant, int count) {
        double above = Math.nextUp(constant);
        return new Bins(count > 2 ? new double[] {constant, above} : new double[] {above});
    }
}
