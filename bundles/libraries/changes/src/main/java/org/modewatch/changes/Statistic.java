package org.modewatch.changes;

import org.jspecify.annotations.Nullable;
import org.modewatch.api.Stateful;

/** Scores each change of a recording by how badly it fits the changes before it. */
public interface Statistic extends Stateful {
    /**
     * The verdict on one change.
     *
     * @param value higher for a worse fit; NaN if the change cannot be judged
     */
    record Score(long position, double value) {}

    /** Takes the next sample. */
    void sample(double[] sample);

    /** Takes a change, as the position of the new mode's first sample. That is past, and after the last change. */
    void change(long position);

    /** Returns the next score if it is due. To be called after each sample and each change, until it returns null. */
    @Nullable
    Score poll();

    /** Returns the least score that is worth an alarm, however regular the changes have been. */
    double notable();
}
