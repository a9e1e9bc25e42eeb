package org.modewatch.engine.service.internal;

import org.modewatch.engine.pipeline.Faults;

/** Something that a pipeline called has thrown or hung. The message says what, in words for the operator. */
final class Fault extends RuntimeException implements Faults.Worded {
    private static final long serialVersionUID = 1;

    Fault(String message) {
        super(message);
    }

    Fault(String what, Throwable cause) {
        super(
                what.isEmpty() || cause instanceof Fault
                        ? Faults.describe(cause)
                        : what + ": " + Faults.describe(cause),
                cause);
    }
}
