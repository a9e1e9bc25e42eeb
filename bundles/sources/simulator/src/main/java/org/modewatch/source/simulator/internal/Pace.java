package org.modewatch.source.simulator.internal;

import java.io.InterruptedIOException;
import java.util.concurrent.TimeUnit;

/** Spreads samples over real time, from its creation on. */
final class Pace {
    private final double nanosPerSample;
    private final long start = System.nanoTime();

    /** Creates a pace of {@code rate} samples a second; at 0, every sample is due at once. */
    Pace(double rate) {
        nanosPerSample = rate == 0 ? 0 : 1e9 / rate;
    }

    boolean isDue(long sample) {
        return nanosUntil(sample) <= 0;
    }

    void await(long sample) throws InterruptedIOException {
        try {
            TimeUnit.NANOSECONDS.sleep(nanosUntil(sample));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("the simulator was stopped");
        }
    }

    private long nanosUntil(long sample) {
        return nanosPerSample == 0 ? 0 : (long) (sample * nanosPerSample) - (System.nanoTime() - start);
    }
}
