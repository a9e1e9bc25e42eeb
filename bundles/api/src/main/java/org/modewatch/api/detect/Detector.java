package org.modewatch.api.detect;

import org.modewatch.api.Stateful;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Finds the modes of one stream, a sample at a time. Neither its memory nor its time per sample may grow with the
 * length of the stream. Implement {@link Stateful} too, to go on exactly where a restart interrupted.
 */
@ConsumerType
public interface Detector {
    /**
     * Takes the next sample.
     *
     * @param position how many samples this detector was given before this one
     * @param sample one finite value per channel; the array is reused and must not be changed
     */
    void update(long position, double[] sample, Findings findings);

    /**
     * Ends a recording: reports whatever is still undecided, then forgets the recent samples but not the modes. Samples
     * of another recording may follow, and their first mode must be reported even if it is the same as the last.
     */
    void finish(Findings findings);

    /** Returns how many more samples are needed, at least, before a first mode can be reported. */
    default long warmUpLeft() {
        return 0;
    }
}
