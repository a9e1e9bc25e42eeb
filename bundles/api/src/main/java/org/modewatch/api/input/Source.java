package org.modewatch.api.input;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** Delivers the input of one pipeline. It has a thread to itself, and may block. */
@ConsumerType
@FunctionalInterface
public interface Source {
    /**
     * Passes all input to {@code intake}, and returns when there will be no more. It must end soon after its thread is
     * interrupted, and release what it has opened however it ends.
     */
    void run(Intake intake) throws IOException, InterruptedException;
}
