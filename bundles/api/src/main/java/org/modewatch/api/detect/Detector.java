package org.modewatch.api.detect;

import java.util.List;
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
     * @param sample one finite value per channel, or NaN for a missing one if this detector {@link #acceptsMissing};
     *     the array is reused and must not be changed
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

    /**
     * Returns a few plain words on one of this detector's own modes, such as "power_kw above 47", or an empty text.
     * Where modes have no text or the same one, the engine adds what their examples show. A call must not change what
     * the detector does later.
     *
     * @param mode a number that this detector has reported
     * @since 1.1
     */
    default String describe(int mode) {
        return "";
    }

    /**
     * Returns whole sentences for people about the stream as a whole, such as which channels decide its modes. It may
     * be called at any time, also after {@link #finish}, and must not change what the detector does later.
     *
     * @since 1.1
     */
    default List<String> remarks() {
        return List.of();
    }

    /**
     * Returns whether {@link #update} takes NaN for a missing channel: one that has had no value yet, or none for far
     * longer than is usual for it. At least one channel of a sample always has a value. Any other detector gets a
     * channel's last value instead. The answer must not change.
     *
     * @since 1.1
     */
    default boolean acceptsMissing() {
        return false;
    }
}
