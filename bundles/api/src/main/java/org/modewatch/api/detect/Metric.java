package org.modewatch.api.detect;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Measures how different two models are. Each detector gets an instance of its own, which may keep scratch arrays.
 *
 * @param <M> the kind of model
 */
@ConsumerType
public interface Metric<M> {
    /** Returns the kind of model that this metric compares. */
    Class<M> model();

    /** Returns the distance of two models of one detector: symmetric, 0 if they are equal, and at most 1. */
    double distance(M a, M b);

    /**
     * Returns the {@link #distance} if it is at most {@code limit}, and otherwise any value above the limit. A metric
     * can override this to stop early.
     */
    default double distanceUpTo(M a, M b, double limit) {
        return distance(a, b);
    }
}
