package org.modewatch.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.output.Event;
import org.modewatch.output.EventJson;

/** Server-sent events. Each client has a queue, so that a slow one holds nobody up. */
final class Broadcast {
    static final int MOST_CLIENTS = 64;
    static final int MOST_WAITING = 10_000;
    private static final long STATUS_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Semaphore seats = new Semaphore(MOST_CLIENTS);
    private final Set<Client> clients = ConcurrentHashMap.newKeySet();

    private static final class Client {
        final BlockingQueue<Event> waiting = new LinkedBlockingQueue<>(MOST_WAITING);
        final @Nullable String pipeline;

        Client(@Nullable String pipeline) {
            this.pipeline = pipeline;
        }
    }

    /** Never waits: a client whose queue is full is dropped. */
    void publish(Event event) {
        clients.removeIf(client ->
                (client.pipeline == null || client.pipeline.equals(event.pipeline())) && !client.waiting.offer(event));
    }

    void dismissAll() {
        clients.clear();
    }

    /** Writes the events of one pipeline, or of all, until the client leaves or is dropped. */
    void serve(@Nullable String pipeline, Supplier<JsonNode> statuses, OutputStream out) {
        if (!seats.tryAcquire()) {
            throw new Refusal(503, "events already go to " + MOST_CLIENTS + " clients, which is the limit");
        }
        Client client = new Client(pipeline);
        clients.add(client);
        try {
            stream(client, statuses, out);
        } catch (IOException ignored) {
            // This is how a client leaves.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            clients.remove(client);
            seats.release();
        }
    }

    private void stream(Client client, Supplier<JsonNode> statuses, OutputStream out)
            throws IOException, InterruptedException {
        long statusDue = System.nanoTime();
        while (clients.contains(client)) {
            Event event = client.waiting.poll(statusDue - System.nanoTime(), TimeUnit.NANOSECONDS);
            if (event != null) {
                write("event", EventJson.of(event).strip(), out);
            }
            if (System.nanoTime() - statusDue >= 0) {
                write("status", statuses.get().toString(), out);
                statusDue = System.nanoTime() + STATUS_NANOS;
            }
            if (client.waiting.isEmpty()) {
                out.flush();
            }
        }
    }

    private static void write(String kind, String json, OutputStream out) throws IOException {
        out.write(("event: " + kind + "\ndata: " + json + "\n\n").getBytes(UTF_8));
    }
}
