package org.modewatch.store.memory.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.modewatch.api.store.Store;

/** Entries in a map. They are copied on the way in and out, so callers may reuse their arrays. */
final class MemoryStore implements Store {
    private final Map<String, byte[]> entries = new HashMap<>();

    @Override
    public Set<String> names() {
        return new TreeSet<>(entries.keySet());
    }

    @Override
    public Optional<byte[]> read(String name) {
        return Optional.ofNullable(entries.get(name)).map(byte[]::clone);
    }

    @Override
    public void commit(Map<String, byte[]> changes) {
        changes.forEach((name, bytes) -> entries.put(name, bytes.clone()));
    }

    @Override
    public void close() {
        entries.clear();
    }
}
