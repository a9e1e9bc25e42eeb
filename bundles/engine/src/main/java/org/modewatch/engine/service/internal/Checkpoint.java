package org.modewatch.engine.service.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.engine.pipeline.Streams;

/**
 * What a store holds of one pipeline: an entry for each stream, and one for the rest.
 *
 * @param learning whether new streams may found modes
 * @param sinks the sinks' states
 * @param streams the streams' states by key; when written, it may be only those that changed
 */
record Checkpoint(Position position, boolean learning, Map<String, byte[]> sinks, Map<String, byte[]> streams) {
    private static final String PIPELINE_ENTRY = "pipeline";

    static Checkpoint of(Map<String, byte[]> entries) {
        Map<String, byte[]> streams = new LazyEntries(entries.keySet().stream()
                .filter(name -> name.startsWith(Streams.ENTRY_PREFIX))
                .collect(Collectors.toMap(
                        name -> name.substring(Streams.ENTRY_PREFIX.length()),
                        name -> () -> requireNonNull(entries.get(name)))));
        byte[] rest = entries.get(PIPELINE_ENTRY);
        if (rest == null) {
            return new Checkpoint(Position.START, true, Map.of(), streams);
        }
        StateReader in = new StateReader(rest);
        in.version(1);
        Position position = Position.read(in);
        boolean learning = in.readBoolean();
        Map<String, byte[]> sinks = new HashMap<>();
        in.readEach(() -> Map.entry(in.readString(), in.readBytes()))
                .forEach(sink -> sinks.put(sink.getKey(), sink.getValue()));
        return new Checkpoint(position, learning, sinks, streams);
    }

    Map<String, byte[]> entries() {
        StateWriter out = new StateWriter();
        out.version(1);
        position.save(out);
        out.writeBoolean(learning);
        out.writeEach(new TreeMap<>(sinks).entrySet(), sink -> {
            out.writeString(sink.getKey());
            out.writeBytes(sink.getValue());
        });
        Map<String, Supplier<byte[]>> entries = new HashMap<>(Map.of(PIPELINE_ENTRY, out::toBytes));
        streams.keySet()
                .forEach(key -> entries.put(Streams.ENTRY_PREFIX + key, () -> requireNonNull(streams.get(key))));
        return new LazyEntries(entries);
    }
}
