package org.modewatch.cluster.internal;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * One machine's state in a changelogged store: a snapshot, in parts that fit a Kafka record, and the small entries
 * since. Entries are overwritten rather than deleted; their generation tells those of an earlier snapshot apart.
 */
final class Ledger {
    static final int LARGEST_PART = 512 << 10;

    /** Bounds the time of a replay. */
    private static final int MOST_ENTRIES = 2000;

    /** About what the store spends on an entry beside its value. */
    private static final int ENTRY_OVERHEAD = 128;

    private static final int LEAST_ROOM = 32 << 10;
    private static final String HEAD = "head/";

    private final KeyValueStore<String, byte[]> store;
    private final String key;
    private long generation;
    private int parts;
    private int entries;
    private long room;

    Ledger(KeyValueStore<String, byte[]> store, String key) {
        this.store = store;
        this.key = key;
    }

    static List<String> keysIn(KeyValueStore<String, byte[]> store) {
        List<String> keys = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> heads = store.prefixScan(HEAD, new StringSerializer())) {
            heads.forEachRemaining(head -> keys.add(head.key.substring(HEAD.length())));
        }
        return keys;
    }

    boolean exists() {
        return store.get(HEAD + key) != null;
    }

    /** Passes on the snapshot, if there is one, and then each entry. */
    void replay(Consumer<byte[]> onSnapshot, Consumer<byte[]> onEntry) {
        byte[] head = store.get(HEAD + key);
        if (head == null) {
            return;
        }
        StateReader in = new StateReader(head);
        in.version(1);
        generation = in.readLong();
        parts = in.readInt();
        ByteArrayOutputStream snapshot = new ByteArrayOutputStream();
        for (int part = 0; part < parts; part++) {
            snapshot.writeBytes(requireNonNull(store.get(partKey(part)), "a part of the state is missing"));
        }
        startEntries(snapshot.size());
        onSnapshot.accept(snapshot.toByteArray());
        for (byte[] stored; (stored = store.get(entryKey())) != null; ) {
            StateReader entry = new StateReader(stored);
            if (entry.readLong() != generation) {
                break;
            }
            count(stored);
            onEntry.accept(entry.readBytes());
        }
    }

    /** Stores an entry or, once the entries weigh as much as the last snapshot, a new snapshot that covers it. */
    void append(byte[] entry, Supplier<byte[]> snapshot) {
        if (entries >= MOST_ENTRIES || entry.length > Math.min(room, LARGEST_PART)) {
            replace(snapshot.get());
            return;
        }
        StateWriter out = new StateWriter();
        out.writeLong(generation);
        out.writeBytes(entry);
        byte[] stored = out.toBytes();
        store.put(entryKey(), stored);
        count(stored);
    }

    void replace(byte[] snapshot) {
        int before = parts;
        parts = 0;
        for (int from = 0; from < snapshot.length; from += LARGEST_PART) {
            store.put(
                    partKey(parts++),
                    Arrays.copyOfRange(snapshot, from, Math.min(snapshot.length, from + LARGEST_PART)));
        }
        for (int part = parts; part < before; part++) {
            store.delete(partKey(part));
        }
        StateWriter head = new StateWriter();
        head.version(1);
        head.writeLong(++generation);
        head.writeInt(parts);
        store.put(HEAD + key, head.toBytes());
        startEntries(snapshot.length);
    }

    private void startEntries(int snapshotBytes) {
        entries = 0;
        room = Math.max(LEAST_ROOM, snapshotBytes);
    }

    private void count(byte[] stored) {
        entries++;
        room -= stored.length + ENTRY_OVERHEAD;
    }

    private String partKey(int part) {
        return "part/" + part + "/" + key;
    }

    private String entryKey() {
        return "entry/" + entries + "/" + key;
    }
}
