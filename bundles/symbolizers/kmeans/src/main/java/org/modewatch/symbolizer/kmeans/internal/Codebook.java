package org.modewatch.symbolizer.kmeans.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.UnreadableStateException;
import org.modewatch.math.BreathingKMeans;
import org.modewatch.math.Clustering;
import org.modewatch.math.SeededRandom;
import org.modewatch.math.Standardizer;
import org.modewatch.math.Vectors;

/**
 * The typical windows. If learning saw fewer distinct windows than there are symbols, as on a machine at rest, the
 * centres are those very windows, and one more symbol stands for all others. Else the stream could never look different.
 */
record Codebook(double[][] centres, int alphabet) {
    /** About how many multiplications one pass over the windows may take. It bounds the time to learn. */
    private static final int WORK_PER_PASS = 2_000_000;

    private static final int MIN_WINDOWS_PER_CENTRE = 2;
    private static final int MAX_WINDOWS = 25_000;

    /** Learns from overlapping windows, spread evenly over the samples. */
    static Codebook fit(double[][] samples, Standardizer standardizer, Parameters parameters) {
        int fewest = parameters.fewestSymbols();
        int most = parameters.mostSymbols();
        int workPerWindow = IntStream.rangeClosed(fewest, most).sum() * (parameters.dimension() + 2);
        int count = Math.max(MIN_WINDOWS_PER_CENTRE * most, Math.min(MAX_WINDOWS, WORK_PER_PASS / workPerWindow));

        SeededRandom random = new SeededRandom(parameters.seed());
        int starts = Math.max(1, samples.length - parameters.window() + 1);
        double[][] windows = Arrays.stream(random.spread(count, starts))
                .mapToObj(start -> window(samples, start, standardizer, parameters))
                .toArray(double[][]::new);

        List<Clustering> candidates = new ArrayList<>();
        for (int size = fewest; size <= most; size++) {
            Clustering candidate = BreathingKMeans.fit(windows, size, random);
            if (candidate.size() < size) {
                return new Codebook(candidate.centres(), size);
            }
            candidates.add(candidate);
        }
        Clustering best = Collections.min(candidates, Comparator.comparingDouble(Clustering::daviesBouldin));
        return new Codebook(best.centres(), best.size());
    }

    static Codebook read(StateReader in, Parameters parameters) {
        double[][] centres = in.readMatrix();
        int alphabet = in.readInt();
        if (centres.length == 0
                || centres.length > alphabet
                || (parameters.alphabet() != 0 && parameters.alphabet() != alphabet)
                || Arrays.stream(centres).anyMatch(centre -> centre.length != parameters.dimension())) {
            throw new UnreadableStateException("the state is for another alphabet or window");
        }
        return new Codebook(centres, alphabet);
    }

    int symbolOf(double[] window) {
        int nearest = Vectors.nearest(centres, window);
        boolean unseen = centres.length < alphabet && Vectors.squaredDistance(centres[nearest], window) > 0;
        return unseen ? centres.length : nearest;
    }

    void save(StateWriter out) {
        out.writeMatrix(centres);
        out.writeInt(alphabet);
    }

    /** A recording shorter than one window is filled up with its last sample. */
    private static double[] window(double[][] samples, int start, Standardizer standardizer, Parameters parameters) {
        double[] window = new double[parameters.dimension()];
        for (int i = 0; i < parameters.window(); i++) {
            standardizer.score(samples[Math.min(start + i, samples.length - 1)], window, i * parameters.channels());
        }
        return window;
    }
}
