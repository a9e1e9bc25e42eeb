package org.modewatch.source.opcua.internal;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Source;

/** Ends the running sources before the bundle stops, while they can still load the classes that close a session. */
final class Runs {
    private static final String STOPPED = "the bundle has been stopped";

    private final Set<Thread> threads = new HashSet<>();
    private boolean ended;

    void run(Source source, Intake intake) throws IOException, InterruptedException {
        enter();
        try {
            source.run(intake);
        } catch (InterruptedException e) {
            if (hasEnded()) {
                throw new IOException(STOPPED, e); // the thread is the engine's, and has to live on
            }
            throw e;
        } finally {
            leave();
        }
    }

    synchronized void end() throws InterruptedException {
        ended = true;
        threads.forEach(Thread::interrupt);
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(3);
        while (!threads.isEmpty() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }

    private synchronized boolean hasEnded() {
        return ended;
    }

    private synchronized void enter() throws IOException {
        if (ended) {
            throw new IOException(STOPPED);
        }
        threads.add(Thread.currentThread());
    }

    private synchronized void leave() {
        threads.remove(Thread.currentThread());
        if (ended) {
            Thread.interrupted(); // in case the source ended before it noticed
        }
        notifyAll();
    }
}
