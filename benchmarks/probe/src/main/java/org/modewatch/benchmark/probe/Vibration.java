package org.modewatch.benchmark.probe;

import java.util.Random;

/** Seeded vibration of a machine that goes through its modes in turn, and then begins again. */
public final class Vibration {
    private Vibration() {}

    /** Returns one round through all modes, sample after sample. */
    public static double[] of(int channels, int modes, int visit) {
        Random random = new Random(1);
        double[] values = new double[modes * visit * channels];
        for (int i = 0; i < values.length; i++) {
            int sample = i / channels;
            int mode = sample / visit;
            double period = 5.3 + 36 * (mode % 2) + 3.1 * Math.floorDiv(mode, 2);
            double strength = 1 + 1.5 * (mode % 3);
            double level = 4.0 * Math.floorDiv(mode, 3);
            values[i] = level
                    + strength * Math.sin(2 * Math.PI * sample / period + i % channels)
                    + 0.2 * random.nextGaussian();
        }
        return values;
    }
}
