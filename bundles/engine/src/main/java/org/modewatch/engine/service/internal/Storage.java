package org.modewatch.engine.service.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.store.Store;
import org.modewatch.api.store.StoreFactory;
import org.modewatch.engine.config.Stage;
import org.modewatch.engine.pipeline.Place;
import org.slf4j.LoggerFactory;

/** One pipeline's store. It stays open through faults of other stages, since a store in memory has nothing else. */
final class Storage {
    private static final int SIZES_TO_ESTIMATE = 8;

    private final Guard guard;
    private @Nullable Open open;

    private record Open(Stage<StoreFactory> stage, Store store) {
        String title() {
            return stage.plugin().toString();
        }
    }

    Storage(Guard guard) {
        this.guard = guard;
    }

    /** Returns the last checkpoint. It is that of the store which is open, if any, so that modes can move from there. */
    Checkpoint load(Stage<StoreFactory> stage, Place place) {
        Open store = open == null ? create(stage, place) : open;
        open = store;
        Map<String, Supplier<byte[]>> entries = new HashMap<>();
        for (String name : read(store, () -> List.copyOf(store.store().names()))) {
            entries.put(name, () -> read(store, () -> store.store().read(name).orElseThrow()));
        }
        return closingOnFault(() -> Checkpoint.of(new LazyEntries(entries)));
    }

    boolean is(Stage<StoreFactory> stage) {
        return open != null && open.stage().isSameAs(stage);
    }

    void commit(Checkpoint checkpoint) {
        closingOnFault(() -> commit(requireNonNull(open), checkpoint));
    }

    /** Writes a whole checkpoint to another store, and from then on uses that one. */
    void move(Stage<StoreFactory> stage, Place place, Checkpoint whole) {
        if (open != null && open.stage().plugin().name().equals(stage.plugin().name())) {
            close(); // the two may be in one place, which only one can lock
        }
        Open target = create(stage, place);
        try {
            commit(target, whole);
        } catch (Fault fault) {
            close(target);
            throw fault;
        }
        close();
        open = target;
    }

    void close() {
        if (open != null) {
            close(open);
            open = null;
        }
    }

    private Open create(Stage<StoreFactory> stage, Place place) {
        return new Open(
                stage, guard.get("", 0, () -> stage.create((factory, settings) -> factory.create(settings, place))));
    }

    private Checkpoint commit(Open target, Checkpoint checkpoint) {
        Map<String, byte[]> entries = checkpoint.entries();
        long bytes = entries.size()
                * (long) entries.values().stream()
                        .limit(SIZES_TO_ESTIMATE)
                        .mapToLong(entry -> entry.length)
                        .max()
                        .orElse(0);
        guard.forEach(target.title(), List.of(entries), bytes, target.store()::commit);
        return checkpoint;
    }

    private <T> T read(Open store, Guard.Query<T> query) {
        return closingOnFault(() -> guard.get(store.title(), 0, query));
    }

    private <T> T closingOnFault(Supplier<T> use) {
        try {
            return use.get();
        } catch (RuntimeException fault) {
            close();
            throw fault;
        }
    }

    private void close(Open store) {
        try {
            guard.run(store.title(), store.store()::close);
        } catch (Fault fault) {
            LoggerFactory.getLogger(Storage.class).warn("could not close {}", fault.getMessage());
        }
    }
}
