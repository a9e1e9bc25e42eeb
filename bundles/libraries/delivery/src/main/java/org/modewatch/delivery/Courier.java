package org.modewatch.delivery;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/**
 * Takes letters to one peer, on an {@link Outbox}'s thread. It may block, within time limits of its own, and must give way
 * to an interrupt. After a fault it is closed, and connected again later. Messages of faults are shown to the user.
 */
public interface Courier extends Closeable {
    /** Connects unless it is connected. Called before each sending and about once a second, so that an outage shows. */
    default void connect() throws IOException, InterruptedException {}

    /** Returns how many letters {@link #send} takes at once. */
    default int capacity() {
        return 1;
    }

    /** Returns once the peer has all these letters. If it throws, they all come again. */
    void send(List<Letter> letters) throws IOException, InterruptedException;

    @Override
    default void close() throws IOException {}

    /** The peer asks for a pause. */
    final class Busy extends IOException {
        private static final long serialVersionUID = 1;

        final Duration pause;

        public Busy(String reason, Duration pause) {
            super(reason);
            this.pause = pause;
        }
    }

    /** The peer will never take one of these letters. It is kept aside, so that those behind it can go. */
    final class Refused extends IOException {
        private static final long serialVersionUID = 1;

        public Refused(String reason) {
            super(reason);
        }
    }
}
