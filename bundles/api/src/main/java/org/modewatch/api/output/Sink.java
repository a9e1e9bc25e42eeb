package org.modewatch.api.output;

import java.io.Closeable;
import java.io.IOException;
import org.modewatch.api.Stateful;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Takes the output of one pipeline, in order. A call that throws is never swallowed.
 *
 * <p>After a crash, the output since the last checkpoint comes again. A sink that implements {@link Stateful} is saved
 * with each checkpoint, right after {@link #sync}, and restored before its first other call, so that it can take back
 * what it wrote since and hold everything exactly once.
 */
@ConsumerType
public interface Sink extends Closeable {
    /** Takes an event. */
    default void event(Event event) throws IOException {}

    /** Takes the labels of the next samples of a stream. */
    default void labels(Labels labels) throws IOException {}

    /** Makes what was taken so far visible to readers. Called often. */
    default void flush() throws IOException {}

    /** Makes what was taken so far survive a power cut. Called before each checkpoint. */
    default void sync() throws IOException {
        flush();
    }

    @Override
    default void close() throws IOException {
        flush();
    }
}
