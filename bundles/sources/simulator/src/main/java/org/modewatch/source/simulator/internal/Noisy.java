package org.modewatch.source.simulator.internal;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** A signal of one channel, with white Gaussian noise added. */
final class Noisy implements Signal {
    private final Signal clean;
    private final double deviation;
    private final Random random;

    /**
     * Adds noise to a signal.
     *
     * @param signal makes the same signal each time: one copy is run through to measure its variance
     * @param snr the variance of the signal over that of the noise
     */
    Noisy(Supplier<Signal> signal, double snr, long seed) {
        clean = signal.get();
        deviation = Math.sqrt(variance(signal.get())) / Math.sqrt(snr);
        random = Seeds.random(~seed); // apart from the signal's own numbers
    }

    private static double variance(Signal signal) {
        long length = signal.naturalLength();
        double[] value = new double[1];
        double mean = 0;
        double squares = 0;
        for (long n = 1; n <= length; n++) {
            signal.next(value);
            double offset = value[0] - mean;
            mean += offset / n;
            squares += offset * (value[0] - mean);
        }
        return squares / length;
    }

    @Override
    public List<String> channels() {
        return clean.channels();
    }

    @Override
    public long naturalLength() {
        return clean.naturalLength();
    }

    @Override
    public int next(double[] values) {
        int mode = clean.next(values);
        values[0] += deviation * random.nextGaussian();
        return mode;
    }
}
