package org.modewatch.detector.auto.internal;

import java.util.Arrays;

/** Compares a stretch with a calm one: does it vary so much more that, taken together, they would hide any change? */
final class Masking {
    /** The ratio of variances that masks, if half of the channels show it. */
    private static final double RATIO = 30;

    /** By channel; 0 for one that is constant while calm, which has no scale and does not count. */
    private final double[] ratios;

    Masking(int channels) {
        ratios = new double[channels];
    }

    static Masking of(Moments loud, Moments calm) {
        Masking masking = new Masking(calm.channels);
        for (int channel = 0; channel < calm.channels; channel++) {
            masking.compare(channel, loud.sampleVariance(channel), calm.sampleVariance(channel));
        }
        return masking;
    }

    /** Takes the two variances of a channel. */
    void compare(int channel, double loud, double calm) {
        ratios[channel] = calm > 0 ? loud / calm : 0;
    }

    double ratio(int channel) {
        return ratios[channel];
    }

    int loudestChannel() {
        int loudest = 0;
        for (int channel = 1; channel < ratios.length; channel++) {
            loudest = ratios[channel] > ratios[loudest] ? channel : loudest;
        }
        return loudest;
    }

    /** The more channels there are, the likelier one of them is restless, so the more one alone has to show. */
    boolean holds() {
        long moving = countAbove(0);
        long masked = countAbove(RATIO);
        return masked > 0 && (2 * masked >= moving || countAbove(RATIO * moving * moving) > 0);
    }

    private long countAbove(double least) {
        return Arrays.stream(ratios).filter(ratio -> ratio > least).count();
    }
}
