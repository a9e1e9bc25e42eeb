package org.modewatch.detector.smdl.internal;

import java.util.BitSet;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.changes.Moments;
import org.modewatch.changes.Normalizer;
import org.modewatch.changes.Resolution;

/**
 * Says how many nats per sample each channel of a stretch takes under its best-fitting model, up to a constant. With
 * covariances, a channel is coded given the ones before it, so that the sum is half the log-determinant.
 */
public final class Coder implements Stateful {
    /** What the other channels leave of a variance is rounding error if it is less than this share. */
    private static final double COLLINEAR = 1e-10;

    private final Model model;
    private final int channels;
    private final boolean covariances;
    private final Resolution resolution;
    private final double[][] cholesky;

    /** The channels that are coded as Gaussian; the others as Bernoulli. */
    private final BitSet continuous = new BitSet();

    public Coder(Model model, int channels, boolean covariances) {
        this.model = model;
        this.channels = channels;
        this.covariances = covariances;
        resolution = new Resolution(channels);
        cholesky = covariances ? new double[channels][channels] : new double[0][];
        clear();
    }

    /** Learns from the next sample what kind of values each channel has. */
    public void observe(double[] sample) {
        resolution.add(sample);
        for (int channel = continuous.nextClearBit(0);
                channel < channels;
                channel = continuous.nextClearBit(channel + 1)) {
            if (sample[channel] == 0 || sample[channel] == 1) {
                continue;
            }
            if (model == Model.BERNOULLI) {
                throw new BadInputException("smdl's model bernoulli takes only 0 and 1, but channel " + (channel + 1)
                        + " is " + sample[channel] + "; leave that column out, or use the model auto");
            }
            continuous.set(channel);
        }
    }

    int channels() {
        return channels;
    }

    /** Returns empty moments that hold what this coder needs. */
    Moments newMoments() {
        return new Moments(channels, covariances);
    }

    /** Returns whether all channels are coded as Bernoulli. */
    boolean isBinary() {
        return continuous.isEmpty();
    }

    /** Adds {@code weight} times each channel's nats per sample to its entry in {@code sums}. */
    void addLengths(Moments stretch, double weight, double[] sums) {
        for (int channel = 0; channel < channels; channel++) {
            double variance = covariances
                    ? unexplainedVariance(stretch, channel)
                    : resolution.floored(channel, stretch.variance(channel));
            sums[channel] +=
                    weight * (continuous.get(channel) ? Math.log(variance) / 2 : entropy(stretch.mean(channel)));
        }
    }

    /** Returns the constant in the score of Gaussian channels: what a second model costs per sample, negated. */
    double penalty(Normalizer normalizer, int window) {
        int both = 2 * window;
        if (!covariances) {
            return channels * (normalizer.gaussian(both) - 2 * normalizer.gaussian(window)) / both;
        }
        // The multivariate score divides covariances by count - 1, and adds a term that nearly undoes that.
        double unbiasing = (StrictMath.log1p(-1.0 / window) - StrictMath.log1p(-1.0 / both) + 1.0 / both) / 2;
        double models = normalizer.multivariate(both, channels) - 2 * normalizer.multivariate(window, channels);
        return channels * unbiasing + models / both;
    }

    void clear() {
        resolution.clear();
        continuous.set(0, channels, model == Model.GAUSSIAN || model == Model.MULTIVARIATE);
    }

    /** Fills the next row of the Cholesky factor. A library's would allocate, and refuse a singular matrix. */
    private double unexplainedVariance(Moments stretch, int channel) {
        double[] row = cholesky[channel];
        double variance = stretch.variance(channel);
        double rest = variance;
        for (int earlier = 0; earlier < channel; earlier++) {
            double[] above = cholesky[earlier];
            double covariance = stretch.covariance(channel, earlier);
            for (int k = 0; k < earlier; k++) {
                covariance -= row[k] * above[k];
            }
            row[earlier] = covariance / above[earlier];
            rest -= row[earlier] * row[earlier];
        }
        rest = resolution.floored(channel, Math.max(rest, COLLINEAR * variance));
        row[channel] = Math.sqrt(rest);
        return rest;
    }

    private static double entropy(double p) {
        return p <= 0 || p >= 1 ? 0 : -p * Math.log(p) - (1 - p) * Math.log(1 - p);
    }

    @Override
    public void save(StateWriter out) {
        out.version(1);
        out.writeLongs(continuous.toLongArray());
        resolution.save(out);
    }

    @Override
    public void restore(StateReader in) {
        in.version(1);
        continuous.or(BitSet.valueOf(in.readLongs()));
        resolution.restore(in);
    }
}
