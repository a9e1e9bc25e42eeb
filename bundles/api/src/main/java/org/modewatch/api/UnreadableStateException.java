package org.modewatch.api;

/** Saved state is cut short, damaged, or in a version that this code does not know. */
public final class UnreadableStateException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnreadableStateException(String message) {
        super(message);
    }
}
