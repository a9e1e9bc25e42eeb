package org.modewatch.format.csv.internal;

import org.modewatch.api.BadInputException;

/** A fault that spoils only its own row, so that a service can leave it out and read on. */
final class BadRow extends BadInputException {
    private static final long serialVersionUID = 1;

    private final long line;

    BadRow(long line, BadInputException fault) {
        super(String.valueOf(fault.getMessage()), fault);
        this.line = line;
    }

    long line() {
        return line;
    }
}
