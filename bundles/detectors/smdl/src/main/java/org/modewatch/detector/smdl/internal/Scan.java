package org.modewatch.detector.smdl.internal;

import org.modewatch.api.Stateful;

/** Looks for changes with one length of window. Positions count from the start of the recording. */
interface Scan extends Stateful {
    /** To be called once after each sample. Returns the position of a change, or {@link Peaks#NONE}. */
    long advance(long lastChange);

    /** Ends the recording. Returns the position of a change that was still undecided, or {@link Peaks#NONE}. */
    long finish(long lastChange);
}
