package org.modewatch.mqtt;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Hands messages from the network's thread to the reader's. When it is full, the network waits. */
final class Arrivals {
    private static final int MOST_BYTES = 16 << 20;
    private static final int BYTES_PER_ENTRY = 512;
    private static final int MOST_AT_ONCE = 4096;
    private static final long POLL_MILLIS = 100;

    private final BlockingQueue<Protocol.Delivery> queue = new LinkedBlockingQueue<>();
    private final Semaphore room = new Semaphore(MOST_BYTES);
    private volatile boolean closed;

    void put(Protocol.Delivery delivery) {
        try {
            while (!closed) {
                if (room.tryAcquire(weight(delivery), POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    queue.add(delivery);
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns what has arrived, in order, after a short wait if that is nothing. */
    List<Protocol.Delivery> take() throws InterruptedException {
        List<Protocol.Delivery> batch = new ArrayList<>();
        Protocol.Delivery first = queue.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (first != null) {
            batch.add(first);
            queue.drainTo(batch, MOST_AT_ONCE - 1);
            room.release(batch.stream().mapToInt(Arrivals::weight).sum());
        }
        return batch;
    }

    void close() {
        closed = true;
    }

    private static int weight(Protocol.Delivery delivery) {
        Message message = delivery.message();
        return Math.min(MOST_BYTES, BYTES_PER_ENTRY + message.topic().length() + message.payload().length);
    }
}
