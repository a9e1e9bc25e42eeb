package org.modewatch.kafka;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends the current thread a context class loader until it is closed. Kafka finds classes by name through that loader, and
 * threads that it starts meanwhile keep it.
 */
public final class ContextLoader implements AutoCloseable {
    private final Thread thread = Thread.currentThread();
    private final @Nullable ClassLoader before = thread.getContextClassLoader();

    private ContextLoader(Class<?> owner) {
        thread.setContextClassLoader(owner.getClassLoader());
    }

    /** Switches to the loader of Kafka's client. */
    public static ContextLoader enter() {
        return enter(ContextLoader.class);
    }

    /** Switches to the loader of {@code owner}, for a bundle that embeds more of Kafka and imports the client. */
    public static ContextLoader enter(Class<?> owner) {
        return new ContextLoader(owner);
    }

    /** Runs {@code code}, such as a client's constructor, with the loader of Kafka's client. */
    public static <T> T call(Supplier<T> code) {
        try (ContextLoader ignored = enter()) {
            return code.get();
        }
    }

    @Override
    public void close() {
        thread.setContextClassLoader(before);
    }
}
