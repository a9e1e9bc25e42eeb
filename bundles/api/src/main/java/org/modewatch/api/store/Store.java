package org.modewatch.api.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/** Keeps the named entries of one pipeline. A name is any text of up to 1,000 characters; the bytes are opaque. */
@ConsumerType
public interface Store extends Closeable {
    /** Returns the names of all entries. */
    Set<String> names() throws IOException;

    /** Returns an entry as it was last committed. */
    Optional<byte[]> read(String name) throws IOException;

    /**
     * Adds or replaces the given entries and keeps the others. After a crash or a failure, all have changed or none. The
     * map is valid only during the call, and may make a value anew each time that it is asked for.
     */
    void commit(Map<String, byte[]> entries) throws IOException;
}
