package org.modewatch.source.simulator.internal;

import java.time.Duration;
import java.util.List;

/** An endless series of samples whose true modes are known. */
interface Signal {
    /** Returns the names of the channels. */
    List<String> channels();

    /** Returns the time from one sample to the next. */
    default Duration period() {
        return Duration.ofSeconds(1);
    }

    /** Returns the number of samples in which the signal shows all that it has to show. */
    long naturalLength();

    /** Puts the next sample into {@code values}, one per channel, and returns its true mode, counted from 0. */
    int next(double[] values);
}
