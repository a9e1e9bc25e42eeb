package org.modewatch.states;

import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/**
 * What a user asks of the states of one stream.
 *
 * @param states how many to find, or 0 for as many as matter
 * @param sensitivity divides the gain that a split needs
 * @param minDuration gives the number of samples that a visit must last
 * @param period gives the seconds between two samples, or NaN
 */
public record StateOptions(
        StateTuning tuning, int states, double sensitivity, LongSupplier minDuration, DoubleSupplier period) {

    /** The most states of one stream. */
    public static final int MOST_STATES = 32;

    /** What comes and goes in fewer seconds than this is part of a waveform. */
    private static final double SHORTEST_STAY = 0.5;

    /** Asks for so many states, or for as many as matter if 0, of a stream without times. */
    public static StateOptions of(int states) {
        return new StateOptions(StateTuning.DEFAULT, states, 1, () -> 0, () -> Double.NaN);
    }

    /** Returns whether samples come faster than a machine can change its state. */
    public boolean isSampledFast() {
        return period.getAsDouble() < SHORTEST_STAY;
    }

    /** Returns the number of samples that a state's visits must last on average. */
    double shortestStay() {
        return Math.max((double) minDuration.getAsLong(), isSampledFast() ? SHORTEST_STAY / period.getAsDouble() : 0);
    }
}
