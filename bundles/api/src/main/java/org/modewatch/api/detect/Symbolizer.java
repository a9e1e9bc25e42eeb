package org.modewatch.api.detect;

import org.modewatch.api.Stateful;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns the samples of one stream into symbols. Implement {@link Stateful} too, to keep what was learned. */
@ConsumerType
public interface Symbolizer {
    /** What {@link #next} returns while its window is not full. */
    int NONE = -1;

    /** Returns how many samples {@link #learn} wants from the start of a stream, or 0 if nothing is to be learned. */
    int warmUp();

    /**
     * Learns the symbols, once and before {@link #next}. Not called if {@link #warmUp} is 0.
     *
     * @param samples successive samples, {@code [sample][channel]}: as few as one from a short recording, or many more
     *     than asked for from a training file. They are shared and must not be changed.
     */
    void learn(double[][] samples);

    /** Returns the number of symbols, or 0 if it is still to be learned or grows as new symbols appear. */
    int alphabet();

    /** Returns the number of samples from one symbol to the next. */
    default int stride() {
        return 1;
    }

    /**
     * Takes the next sample, and returns the symbol that it completes, counted from 0, or {@link #NONE}. After the first
     * symbol, one must follow every {@link #stride} samples.
     *
     * @param sample one finite value per channel; the array is reused and must not be changed
     */
    int next(double[] sample);

    /** Forgets the recent samples, because the next one starts another recording. */
    default void interrupt() {}
}
