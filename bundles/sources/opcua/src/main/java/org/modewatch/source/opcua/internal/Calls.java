package org.modewatch.source.opcua.internal;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;

/** Waits for Milo's calls so that they can be interrupted, and words their faults. */
final class Calls {
    private static final int PATIENCE_SECONDS = 20;

    private Calls() {}

    static <T> T await(Future<T> call) throws UaException, InterruptedException {
        try {
            return call.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw fault(e);
        } catch (TimeoutException e) {
            throw new UaException(StatusCodes.Bad_Timeout, e);
        }
    }

    static UaException fault(ExecutionException failure) {
        return UaException.extract(failure)
                .orElseGet(() -> new UaException(StatusCodes.Bad_CommunicationError, failure));
    }

    static String name(StatusCode status) {
        return StatusCodes.lookup(status.value()).map(words -> words[0]).orElseGet(status::toString);
    }

    /** Returns the status, and the first cause where that lies outside the protocol. */
    static String describe(UaException fault) {
        Throwable root = fault;
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            root = cause;
        }
        String detail = root instanceof UaException ? null : root.getMessage();
        return name(fault.getStatusCode()) + (detail == null ? "" : ", " + detail);
    }
}
