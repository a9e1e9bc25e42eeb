package org.modewatch.engine.service;

import org.modewatch.api.output.Event;
import org.modewatch.engine.sample.Samples;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Follows a pipeline, for display. It is called on a thread of its own, so it cannot hold the pipeline up or break it.
 * The price is that one that falls far behind misses calls. After a fault, calls are repeated from the last checkpoint.
 */
@ConsumerType
public interface Observer {
    /** Hears that a stream has processed the rows {@code from} up to {@code to}, the first as its sample {@code index}. */
    void samples(String key, long index, Samples block, int from, int to);

    void event(Event event);
}
