package org.modewatch.shell.internal;

import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/**
 * Threads that Gogo does not know. It redirects System.out and System.err for a command's thread and all that this
 * thread starts, and interrupts it when the session closes. Neither may reach a pipeline, its log or its console sink.
 */
final class Threads {
    private Threads() {}

    static void start(String name, Runnable task) {
        Thread thread = new Thread(null, task, name, 0, /* inheritThreadLocals= */ false);
        thread.setDaemon(true);
        thread.start();
    }

    static <T> Future<T> call(String name, Callable<T> task) {
        FutureTask<T> result = new FutureTask<>(task);
        start(name, result);
        return result;
    }
}
