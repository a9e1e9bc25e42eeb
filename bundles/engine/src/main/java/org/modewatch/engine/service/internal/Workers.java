package org.modewatch.engine.service.internal;

import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The threads on which all pipelines call their plugins. */
@Component(service = Workers.class)
public final class Workers {
    /** More than the cores, so that pipelines which wait for a disk or a hung plugin do not hold up the others. */
    private static final int THREADS = Math.max(8, 2 * Runtime.getRuntime().availableProcessors());

    private final ThreadPoolExecutor pool = new ThreadPoolExecutor(
            THREADS, Integer.MAX_VALUE, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread thread = new Thread(task, "modewatch worker");
                thread.setDaemon(true);
                return thread;
            });

    Future<?> submit(Runnable task) {
        return pool.submit(task);
    }

    /** Replaces a thread that is stuck, or retires the replacement when it comes back. */
    synchronized void resize(int change) {
        pool.setCorePoolSize(pool.getCorePoolSize() + change);
    }

    @Deactivate
    void deactivate() {
        pool.shutdownNow();
    }
}
