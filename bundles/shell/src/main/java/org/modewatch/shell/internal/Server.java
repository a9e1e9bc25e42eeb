package org.modewatch.shell.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.modewatch.engine.pipeline.Faults;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Accepts clients, and gives each a thread. */
final class Server implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);
    private static final Duration PAUSE_AFTER_FAULT = Duration.ofSeconds(1);

    private final SocketFile socket;
    private final ServerSocketChannel listener;
    private final Handler handler;
    private final Set<Wire> clients = ConcurrentHashMap.newKeySet();

    interface Handler {
        void serve(Wire client) throws IOException;
    }

    private Server(SocketFile socket, Handler handler) throws IOException {
        this.socket = socket;
        this.handler = handler;
        listener = socket.listen();
    }

    static Server start(SocketFile socket, Handler handler) throws IOException {
        Server server = new Server(socket, handler);
        Threads.start("modewatch-shell", server::accept);
        return server;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        socket.delete();
        for (Wire client : clients) {
            client.close();
        }
    }

    private void accept() {
        while (listener.isOpen()) {
            try {
                Wire client = new Wire(listener.accept());
                clients.add(client);
                Threads.start("modewatch-shell-client", () -> serve(client));
            } catch (IOException e) {
                if (listener.isOpen()) {
                    LOG.warn("The shell could not accept a client: {}", Faults.describe(e));
                    LockSupport.parkNanos(PAUSE_AFTER_FAULT.toNanos());
                }
            }
        }
    }

    private void serve(Wire client) {
        try (client) {
            if (listener.isOpen()) {
                handler.serve(client);
            }
        } catch (IOException e) {
            LOG.debug("A shell client left: {}", Faults.describe(e));
        } catch (RuntimeException e) {
            LOG.warn("A shell client was dropped", e);
        } finally {
            clients.remove(client);
        }
    }
}
