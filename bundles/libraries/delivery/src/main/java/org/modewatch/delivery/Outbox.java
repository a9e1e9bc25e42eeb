package org.modewatch.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.Surroundings;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Sink;
import org.modewatch.output.EventJson;

/**
 * A sink for a peer that may be down. Events wait in a bounded queue on the disk, from which a thread of its own sends them
 * in order, at least once. The pipeline never waits for the peer.
 */
public final class Outbox implements Sink {
    private static final int CAPACITY = 100_000;
    private static final long CLOSING_MILLIS = 2000;

    private final String title;
    private final Path folder;
    private final Courier courier;
    private final Surroundings surroundings;
    private final int capacity;
    private final List<String> taken = new ArrayList<>();
    private @Nullable Open open;
    private long dropped;

    private record Open(DiskQueue queue, Sender sender, Thread thread) {}

    /**
     * Creates a sink that opens nothing yet.
     *
     * @param plugin the sink's name, such as {@code mqtt}
     * @param destination tells this sink's queue from that of another with the same name; it is neither stored nor shown
     */
    public Outbox(String plugin, String destination, Courier courier, Surroundings surroundings) {
        this(plugin, destination, courier, surroundings, CAPACITY);
    }

    Outbox(String plugin, String destination, Courier courier, Surroundings surroundings, int capacity) {
        String name = plugin + "-"
                + UUID.nameUUIDFromBytes(destination.getBytes(UTF_8)).toString().substring(0, 8);
        title = "sink " + name;
        folder = surroundings.folder().resolve("outbox").resolve(name);
        this.courier = courier;
        this.surroundings = surroundings;
        this.capacity = capacity;
    }

    @Override
    public void event(Event event) {
        taken.add(EventJson.of(event));
    }

    @Override
    public void flush() throws IOException {
        int overflow = taken.isEmpty() ? 0 : queue().add(taken);
        taken.clear();
        if (overflow > 0) {
            dropped += overflow;
            surroundings.warn(title + ": the queue is full; its oldest events are dropped, " + dropped + " so far");
        }
    }

    @Override
    public void sync() throws IOException {
        flush();
        queue().sync();
    }

    /** Gives a peer that is up a moment to take what waits. The rest stays for the next start. */
    @Override
    public void close() throws IOException {
        try {
            flush();
        } finally {
            if (open != null) {
                stop(open);
                open = null;
            }
        }
    }

    private void stop(Open running) {
        try {
            running.queue.awaitEmpty(running.sender.isFailing() ? 0 : CLOSING_MILLIS);
            running.sender.stop();
            running.thread.interrupt();
            running.thread.join(CLOSING_MILLIS);
        } catch (InterruptedException e) {
            running.sender.stop();
            running.thread.interrupt();
            Thread.currentThread().interrupt();
        }
        surroundings.stalled(title, "");
    }

    private DiskQueue queue() throws IOException {
        if (open == null) {
            DiskQueue queue = new DiskQueue(folder, capacity);
            Sender sender = new Sender(title, queue, courier, surroundings, folder.resolve("refused.jsonl"));
            Thread thread = new Thread(sender, "modewatch " + title + " of " + surroundings.pipeline());
            thread.setDaemon(true);
            thread.setContextClassLoader(courier.getClass().getClassLoader());
            thread.start();
            open = new Open(queue, sender, thread);
        }
        return open.queue;
    }
}
