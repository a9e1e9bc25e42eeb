package org.modewatch.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Optional for detectors, symbolizers, metachange stages and sinks: state that lasts across a restart.
 *
 * <p>State is restored into a new instance with the same settings and channels, which must from then on behave exactly
 * as the saved one would. A detector without it, or one that cannot read its state, is taught its modes again from the
 * mode book's example stretches.
 */
@ConsumerType
public interface Stateful {
    /** Writes all state, starting with {@link StateWriter#version}. Must not change later behaviour. */
    void save(StateWriter out);

    /**
     * Reads what {@link #save} wrote, in this version of the plugin or an earlier one.
     *
     * @throws UnreadableStateException if it cannot; the instance is then discarded
     */
    void restore(StateReader in);
}
