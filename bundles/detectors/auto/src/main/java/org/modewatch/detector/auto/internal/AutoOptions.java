package org.modewatch.detector.auto.internal;

import org.modewatch.states.StateOptions;

/** All that one detector is told: what the user asks for, and the constants. */
record AutoOptions(StateOptions states, RegimeTuning regimes) {
    /** Returns the {@link Separation} above which two stretches differ. */
    double limit() {
        return 1 / states.sensitivity();
    }

    /** Returns the number of samples that a visit must last. */
    long minDuration() {
        return states.minDuration().getAsLong();
    }

    /** Returns the number of modes that were asked for, or 0. */
    int modes() {
        return states.states();
    }
}
