package org.modewatch.api;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** What a source, sink or store may know of the pipeline that it serves. Thread-safe. */
@ProviderType
public interface Surroundings {
    /** Returns the pipeline's name, which holds only letters, digits, {@code -} and {@code _}. */
    String pipeline();

    /** Returns the file that a user means by {@code path}; in a configuration it is relative to that file. */
    Path resolve(String path);

    /** Returns the folder in which this pipeline may keep files of its own. It may not exist yet. */
    Path folder();

    /** Tells the user of something that went wrong but was coped with. */
    void warn(String message);

    /**
     * Says why a part that works in the background, such as a sink whose peer is down, cannot go on. The pipeline keeps
     * running, but shows as failed until the same {@code part} gives an empty reason.
     */
    default void stalled(String part, String reason) {}

    /** Returns how the pipeline is doing now; nothing once it has stopped, or outside the service. */
    default Optional<Vitals> vitals() {
        return Optional.empty();
    }
}
