package org.modewatch.web.internal;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.service.NotFoundException;
import org.modewatch.engine.service.UnavailableException;

/** Ends a request with an HTTP status and a message for the client. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    Refusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    /** Returns a refusal of the engine with the status that fits it. */
    static Refusal of(BadInputException fault) {
        int status = 400;
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            status = cause instanceof NotFoundException ? 404 : cause instanceof UnavailableException ? 503 : status;
        }
        return new Refusal(status, String.valueOf(fault.getMessage()).replace("with --key", "with ?key="));
    }

    void send(HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            return;
        }
        response.resetBuffer();
        response.setStatus(status);
        if (status == 401) {
            response.setHeader("WWW-Authenticate", "Bearer");
        }
        Json.send(Json.object().put("error", getMessage()), response);
    }
}
