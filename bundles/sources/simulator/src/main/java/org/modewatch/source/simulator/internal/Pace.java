package org.modewatch.source.simulator.internal;

import java.io.InterruptedIOException;
import java.util.concurrent.TimeUnit;

/** Spreads samples over real time. */
final class Pace {
    private final double nanosPerSample;
    private final long first;
    private long start = System.nanoTime();

    /** Creates a pace of {@code rate} samples a second from sample {@code first} on; at 0, all are due at once. */
    Pace(double rate, long first) {
        this.first = first;
        nanosPerSample = rate == 0 ? 0 : 1e9 / rate;
    }

    boolean isDue(long sample) {
        return nanosUntil(sample) <= 0;
    }

    void await(long sample) throws InterruptedIOException {
        if (sample == first) {
            start = System.nanoTime(); // skipping may have taken a while
        }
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
        return nanosPerSample == 0 || sample <= first
                ? 0
                : (long) ((sample - first) * nanosPerSample) - (System.nanoTime() - start);
    }
}
