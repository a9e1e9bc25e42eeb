package org.modewatch.detector.streamscope.internal;

import java.util.Random;

/** Seeded noisy cycles. The states A, B and C differ in period and strength, and each channel has its own phase. */
final class Cycles {
    private static final double[] PERIODS = {41.3, 5.3, 11.7};
    private static final double[] STRENGTHS = {1, 2.5, 0.4};

    private Cycles() {}

    static double[][] of(String states, int visit, int channels) {
        Random random = new Random(states.hashCode());
        double[][] signal = new double[states.length() * visit][channels];
        for (int t = 0; t < signal.length; t++) {
            int state = states.charAt(t / visit) - 'A';
            for (int channel = 0; channel < channels; channel++) {
                double phase = 2 * Math.PI * t / PERIODS[state] + channel;
                signal[t][channel] = STRENGTHS[state] * Math.sin(phase) + 0.2 * random.nextGaussian();
            }
        }
        return signal;
    }
}
