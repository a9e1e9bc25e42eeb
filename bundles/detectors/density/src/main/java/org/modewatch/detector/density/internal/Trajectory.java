package org.modewatch.detector.density.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.math.Standardizer;

/** The latest delay vectors of one recording (equation 1), in standard scores and numbered from 0. */
final class Trajectory {
    private final Tuning tuning;
    private final Standardizer standardizer;
    private final long origin;
    private final double[][] samples;
    private final double[][] vectors;
    private long taken;

    /** Starts a recording at the detector's position {@code origin}, and keeps at least {@code capacity} vectors. */
    Trajectory(Tuning tuning, Standardizer standardizer, long origin, int capacity) {
        this.tuning = tuning;
        this.standardizer = standardizer;
        this.origin = origin;
        samples = new double[tuning.span() + 1][tuning.channels()];
        vectors = new double[Rings.size(capacity)][tuning.dimension()];
    }

    /** Takes a sample and returns whether it completed a vector. */
    boolean add(double[] sample) {
        long now = taken++;
        standardizer.score(sample, samples[(int) (now % samples.length)], 0);
        if (now < tuning.span()) {
            return false;
        }
        double[] vector = get(end() - 1);
        for (int step = 0; step < tuning.embedding(); step++) {
            double[] delayed = samples[(int) ((now - (long) step * tuning.delay()) % samples.length)];
            System.arraycopy(delayed, 0, vector, step * delayed.length, delayed.length);
        }
        return true;
    }

    /** Returns the number of vectors so far. */
    long end() {
        return Math.max(0, taken - tuning.span());
    }

    /** Returns a vector, whose array is reused once it is too old to be kept. */
    double[] get(long index) {
        return vectors[(int) index & (vectors.length - 1)];
    }

    /** Returns the position of the sample in the middle of a vector. The first and the end stand for the recording's. */
    long position(long index) {
        if (index == 0) {
            return origin;
        }
        return origin + (index == end() ? taken : index + tuning.span() / 2);
    }

    /**
     * Returns up to {@code most} disjoint windows that are spread evenly over a stretch. A stretch that is too short for
     * two is cut in half. Runs keep the even coverage of a cycle, which single vectors drawn here and there would lose.
     * The vectors are those of {@link #get}, so whoever keeps a window must copy it.
     */
    List<double[][]> windows(Stretch stretch, int most) {
        int length = Math.min(tuning.window(), Math.max(1, stretch.length() / 2));
        int count = Math.min(most, stretch.length() / length);
        int slack = stretch.length() - count * length;
        List<double[][]> windows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            long from = stretch.from() + (long) i * length + (i + 1L) * slack / (count + 1);
            double[][] window = new double[length][];
            Arrays.setAll(window, offset -> get(from + offset));
            windows.add(window);
        }
        return windows;
    }

    void save(StateWriter out) {
        out.writeLong(taken);
        Rings.save(out, samples);
        Rings.save(out, vectors);
    }

    void restore(StateReader in) {
        taken = in.readLong();
        Rings.restore(in, samples);
        Rings.restore(in, vectors);
    }
}
