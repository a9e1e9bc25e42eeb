package org.modewatch.cluster.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.modewatch.engine.service.Observer;

/** A pipeline's observers. Each has a thread and a bounded queue, past which it misses calls. Thread-safe. */
final class Audience {
    private static final int MOST_WAITING = 50_000;

    private final Map<Observer, ExecutorService> lines = new ConcurrentHashMap<>();

    Runnable add(Observer observer) {
        ExecutorService line = new ThreadPoolExecutor(
                0,
                1,
                1,
                TimeUnit.MINUTES,
                new LinkedBlockingQueue<>(MOST_WAITING),
                work -> new Thread(work, "modewatch observer"),
                new ThreadPoolExecutor.DiscardPolicy());
        lines.put(observer, line);
        return () -> {
            lines.remove(observer);
            line.shutdownNow();
        };
    }

    void tell(Consumer<Observer> news) {
        lines.forEach((observer, line) -> line.execute(() -> news.accept(observer)));
    }
}
