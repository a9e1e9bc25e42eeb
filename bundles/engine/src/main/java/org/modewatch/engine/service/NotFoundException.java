package org.modewatch.engine.service;

import org.modewatch.api.BadInputException;

/** A request names a stream that the pipeline does not have. */
public final class NotFoundException extends BadInputException {
    private static final long serialVersionUID = 1;

    public NotFoundException(String message) {
        super(message);
    }
}
