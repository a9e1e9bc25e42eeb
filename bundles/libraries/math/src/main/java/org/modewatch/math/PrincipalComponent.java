package org.modewatch.math;

import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.UnreadableStateException;

/** The direction in which the standardised channels vary most. It turns a sample into one number. Immutable. */
public final class PrincipalComponent {
    private static final int VERSION = 1;
    private static final int MAX_VALUES = 250_000;
    private static final int MIN_SAMPLES = 250;
    private static final int MAX_STEPS = 200;
    private static final double TOLERANCE = 1e-18;

    private final Standardizer standardizer;
    private final double[] loadings;

    private PrincipalComponent(Standardizer standardizer, double[] loadings) {
        this.standardizer = standardizer;
        this.loadings = loadings;
    }

    /** Learns from at least one sample, {@code [sample][channel]}. The first channel that counts does so positively. */
    public static PrincipalComponent fit(double[][] samples) {
        int channels = samples[0].length;
        Standardizer standardizer = Standardizer.fit(samples);
        SeededRandom random = new SeededRandom(0);
        int[] chosen = random.spread(Math.max(MIN_SAMPLES, MAX_VALUES / channels), samples.length);
        double[][] scores = new double[chosen.length][channels];
        for (int i = 0; i < chosen.length; i++) {
            standardizer.score(samples[chosen[i]], scores[i], 0);
        }
        double[] start = new double[channels];
        Arrays.setAll(start, channel -> 1 + random.nextDouble());
        return new PrincipalComponent(standardizer, strongestDirection(scores, unit(start)));
    }

    /** Reads what {@link #save} wrote for that many {@code channels}. */
    public static PrincipalComponent read(StateReader in, int channels) {
        in.version(VERSION);
        Standardizer standardizer = Standardizer.read(in, channels);
        double[] loadings = in.readDoubles();
        if (loadings.length != channels) {
            throw new UnreadableStateException("the state is for " + loadings.length + " channels, not " + channels);
        }
        return new PrincipalComponent(standardizer, loadings);
    }

    /** Returns where {@code sample} lies along the direction. */
    public double project(double[] sample) {
        double sum = 0;
        for (int channel = 0; channel < loadings.length; channel++) {
            sum += loadings[channel] * standardizer.score(channel, sample[channel]);
        }
        return sum;
    }

    /** Writes what {@link #read} reads. */
    public void save(StateWriter out) {
        out.version(VERSION);
        standardizer.save(out);
        out.writeDoubles(loadings);
    }

    /** Power iteration. It never forms the covariance matrix, so its cost is linear in the number of channels. */
    private static double[] strongestDirection(double[][] scores, double[] start) {
        double[] direction = start;
        for (int step = 0; step < MAX_STEPS; step++) {
            double[] image = new double[direction.length];
            for (double[] score : scores) {
                Vectors.addScaled(image, Vectors.dot(score, direction), score);
            }
            if (Vectors.dot(image, image) == 0) {
                break; // nothing varied, so every channel keeps a say
            }
            double[] previous = direction;
            direction = unit(image);
            if (Vectors.squaredDistance(previous, direction) < TOLERANCE) {
                break;
            }
        }
        return direction;
    }

    private static double[] unit(double[] vector) {
        double first = Arrays.stream(vector).filter(x -> x != 0).findFirst().orElseThrow();
        double length = Math.copySign(Math.sqrt(Vectors.dot(vector, vector)), first);
        return Arrays.stream(vector).map(x -> x / length).toArray();
    }
}
