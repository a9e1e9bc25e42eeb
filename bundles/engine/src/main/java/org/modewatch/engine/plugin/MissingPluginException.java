package org.modewatch.engine.plugin;

import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;

/** A plugin is not installed. Unlike other bad input, that can change while a service runs. */
public final class MissingPluginException extends BadInputException {
    private static final long serialVersionUID = 1;

    MissingPluginException(String message) {
        super(message);
    }

    /** Returns whether {@code fault} is one, or was caused by one. */
    public static boolean explains(@Nullable Throwable fault) {
        return fault != null && (fault instanceof MissingPluginException || explains(fault.getCause()));
    }
}
