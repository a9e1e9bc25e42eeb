package org.modewatch.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.modewatch.api.output.Event;

@Timeout(60)
class BroadcastTest {
    private final Broadcast broadcast = new Broadcast();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Semaphore connected = new Semaphore(0);
    private final CountDownLatch reading = new CountDownLatch(1);

    @AfterEach
    void stop() {
        threads.shutdownNow();
    }

    @Test
    void aClientThatDoesNotReadIsDroppedAndHoldsNobodyUp() throws Exception {
        Future<?> client = stalledClient();
        for (int number = 0; number <= Broadcast.MOST_WAITING; number++) {
            broadcast.publish(new Event("p", "k", number, 0, null, new Event.Drift(1)));
        }
        reading.countDown();

        assertThat(client).succeedsWithin(Duration.ofSeconds(50));
    }

    @Test
    void oneClientTooManyIsRefused() throws InterruptedException {
        for (int seat = 0; seat < Broadcast.MOST_CLIENTS; seat++) {
            assertThat(stalledClient()).isNotDone();
        }

        assertThatThrownBy(() -> broadcast.serve(null, Json::object, OutputStream.nullOutputStream()))
                .hasMessageContaining("64 clients");
    }

    private Future<?> stalledClient() throws InterruptedException {
        OutputStream stalled = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                connected.release();
                try {
                    reading.await();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
        };
        Future<?> client = threads.submit(() -> broadcast.serve(null, Json::object, stalled));
        connected.acquire();
        return client;
    }
}
