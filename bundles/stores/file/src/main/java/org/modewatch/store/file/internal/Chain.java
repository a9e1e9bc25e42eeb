package org.modewatch.store.file.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** A snapshot and the increments that follow it, which together give every entry. */
final class Chain {
    static final int MAX_INCREMENTS = 100;

    private final Map<String, Entry> entries = new HashMap<>();
    private long first;
    private long last;
    private long snapshotBytes;
    private long incrementBytes;

    private Chain() {}

    /** Returns the chain before the first commit. */
    static Chain empty() {
        return new Chain();
    }

    Map<String, Entry> entries() {
        return Collections.unmodifiableMap(entries);
    }

    /** Returns the number of the snapshot. */
    long first() {
        return first;
    }

    /** Returns the number of the newest commit. */
    long last() {
        return last;
    }

    boolean accepts(Commit commit) {
        return commit.snapshot() || commit.number() == last + 1;
    }

    void add(Commit commit) {
        last = commit.number();
        if (commit.snapshot()) {
            entries.clear();
            first = last;
            snapshotBytes = commit.bytes();
            incrementBytes = 0;
        } else {
            incrementBytes += commit.bytes();
        }
        entries.putAll(commit.entries());
    }

    boolean needsSnapshotFor(Set<String> changes) {
        return incrementBytes > snapshotBytes
                || last - first >= MAX_INCREMENTS
                || changes.containsAll(entries.keySet());
    }
}
