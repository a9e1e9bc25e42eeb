package org.modewatch.api.detect;

import java.util.function.DoubleConsumer;
import org.modewatch.api.Stateful;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Watches the changes of one stream, whichever detector finds them, for a change in their own pattern. Memory and time
 * per sample must be bounded. Implement {@link Stateful} too, to go on exactly where a restart interrupted.
 */
@ConsumerType
public interface Metachange {
    /**
     * Takes the next sample, before the detector does.
     *
     * @param sample one finite value per channel; the array is reused and must not be changed
     * @param alarms takes the score of each metachange that is found
     */
    void update(double[] sample, DoubleConsumer alarms);

    /**
     * Hears that the mode has changed.
     *
     * @param age how many of the samples so far came from the new mode, at least 1; after a revision or a warm-up, the
     *     change may lie before one that was reported earlier
     */
    void change(long age, DoubleConsumer alarms);
}
