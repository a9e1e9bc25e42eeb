package org.modewatch.math;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.UnreadableStateException;

/** Gives each channel mean 0 and standard deviation 1. A channel that was constant is only shifted. Immutable. */
public final class Standardizer {
    private static final int VERSION = 1;

    /** Results are clamped to this many deviations, so that sums of their squares stay finite and keep some digits. */
    private static final double LIMIT = 1e6;

    private final double[] means;
    private final double[] deviations;

    private Standardizer(double[] means, double[] deviations) {
        this.means = means;
        this.deviations = deviations;
    }

    /** Learns from at least one sample, {@code [sample][channel]}. */
    public static Standardizer fit(double[][] samples) {
        int channels = samples[0].length;
        double[] means = new double[channels];
        double[] deviations = new double[channels];
        for (int channel = 0; channel < channels; channel++) {
            means[channel] = mean(samples, channel);
            deviations[channel] = deviation(samples, channel, means[channel]);
        }
        return new Standardizer(means, deviations);
    }

    /** Reads what {@link #save} wrote for that many {@code channels}. */
    public static Standardizer read(StateReader in, int channels) {
        in.version(VERSION);
        double[] means = in.readDoubles();
        double[] deviations = in.readDoubles();
        if (means.length != channels || deviations.length != channels) {
            throw new UnreadableStateException("the state is for " + means.length + " channels, not " + channels);
        }
        return new Standardizer(means, deviations);
    }

    /** Returns the standard score of one {@code value} of a channel. */
    public double score(int channel, double value) {
        double score = (value - means[channel]) / deviations[channel];
        return Math.abs(score) > LIMIT ? Math.copySign(LIMIT, score) : score;
    }

    /** Writes the scores of a {@code sample} to {@code scores}, from index {@code offset} on. */
    public void score(double[] sample, double[] scores, int offset) {
        for (int channel = 0; channel < means.length; channel++) {
            scores[offset + channel] = score(channel, sample[channel]);
        }
    }

    /** Writes what {@link #read} reads. */
    public void save(StateWriter out) {
        out.version(VERSION);
        out.writeDoubles(means);
        out.writeDoubles(deviations);
    }

    /** Sums differences from the first value, which is exact for a constant and keeps digits under a large offset. */
    private static double mean(double[][] samples, int channel) {
        double halfFirst = samples[0][channel] / 2; // the difference of two halves cannot overflow
        double halfShift = 0;
        for (double[] sample : samples) {
            halfShift += (sample[channel] / 2 - halfFirst) / samples.length;
        }
        return 2 * (halfFirst + halfShift);
    }

    /** Works in units of the largest difference, so that no square overflows or vanishes. */
    private static double deviation(double[][] samples, int channel, double mean) {
        double unit = 0;
        for (double[] sample : samples) {
            unit = Math.max(unit, Math.abs(sample[channel] - mean));
        }
        double squares = 0;
        for (double[] sample : samples) {
            double difference = (sample[channel] - mean) / unit;
            squares += difference * difference;
        }
        double deviation = unit * Math.sqrt(squares / samples.length);
        return deviation > 0 ? deviation : 1;
    }
}
