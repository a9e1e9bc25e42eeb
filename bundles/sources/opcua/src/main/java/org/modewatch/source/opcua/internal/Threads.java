package org.modewatch.source.opcua.internal;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.HashedWheelTimer;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.netty.util.concurrent.GlobalEventExecutor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfigBuilder;

/** The threads of one connection. Milo's shared ones would outlive it, and go on reconnecting. */
final class Threads implements AutoCloseable {
    private static final AtomicBoolean USED = new AtomicBoolean();

    private final ThreadFactory factory = new DefaultThreadFactory("modewatch opcua", true);
    private final EventLoopGroup network = new NioEventLoopGroup(1, factory);
    private final HashedWheelTimer timer = new HashedWheelTimer(factory);
    private final ScheduledExecutorService scheduler =
            new ScheduledThreadPoolExecutor(1, factory, new ThreadPoolExecutor.DiscardPolicy());
    private final ExecutorService workers = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            1,
            TimeUnit.MINUTES,
            new SynchronousQueue<>(),
            factory,
            new ThreadPoolExecutor.DiscardPolicy());

    /** Waits for the one thread that Netty shares, which ends by itself after a second without work. */
    static void awaitShared() throws InterruptedException {
        if (USED.get()) {
            GlobalEventExecutor.INSTANCE.execute(() -> {}); // it cannot be awaited unless it has started
            GlobalEventExecutor.INSTANCE.awaitInactivity(3, TimeUnit.SECONDS);
        }
    }

    void lendTo(OpcTcpClientTransportConfigBuilder transport) {
        USED.set(true);
        transport
                .setEventLoop(network)
                .setWheelTimer(timer)
                .setScheduledExecutor(scheduler)
                .setExecutor(workers);
    }

    @Override
    public void close() {
        scheduler.shutdownNow();
        workers.shutdown();
        // Workers that are still saying goodbye need the network thread, which waits until it has been idle a moment.
        network.shutdownGracefully(100, 500, TimeUnit.MILLISECONDS).awaitUninterruptibly(700);
        workers.shutdownNow();
        timer.stop();
    }
}
