package org.modewatch.engine.service;

import org.modewatch.api.BadInputException;

/** A pipeline cannot answer now, but may later. */
public final class UnavailableException extends BadInputException {
    private static final long serialVersionUID = 1;

    public UnavailableException(String message) {
        super(message);
    }
}
