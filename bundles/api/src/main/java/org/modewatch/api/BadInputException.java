package org.modewatch.api;

/**
 * The user's data or settings are at fault. The message is shown as it is, on one line and without a stack trace, so
 * it should name the place, the cause and, if there is one, the remedy.
 */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns the same fault with {@code place}, such as a file and a line, in front of its message. */
    public BadInputException at(String place) {
        return new BadInputException(place + ": " + getMessage(), this);
    }
}
