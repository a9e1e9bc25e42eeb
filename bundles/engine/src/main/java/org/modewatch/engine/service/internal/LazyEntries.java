package org.modewatch.engine.service.internal;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Entries whose bytes are made each time they are asked for, so that a large fleet is never in memory twice. */
final class LazyEntries extends AbstractMap<String, byte[]> {
    private final Map<String, Supplier<byte[]>> makers;

    LazyEntries(Map<String, Supplier<byte[]>> makers) {
        this.makers = makers;
    }

    @Override
    public byte @Nullable [] get(@Nullable Object name) {
        Supplier<byte[]> maker = makers.get(name);
        return maker == null ? null : maker.get();
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return makers.containsKey(name);
    }

    @Override
    public Set<String> keySet() {
        return Collections.unmodifiableSet(makers.keySet());
    }

    @Override
    public Set<Entry<String, byte[]>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<String, byte[]>> iterator() {
                return makers.entrySet().stream()
                        .map(maker -> Map.entry(maker.getKey(), maker.getValue().get()))
                        .iterator();
            }

            @Override
            public int size() {
                return makers.size();
            }
        };
    }
}
