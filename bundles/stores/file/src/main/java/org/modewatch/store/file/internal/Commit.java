package org.modewatch.store.file.internal;

import java.util.Map;

/**
 * The index of one file.
 *
 * @param number counts the store's commits from 1
 * @param snapshot whether it has all entries, rather than the changes to the commit before
 */
record Commit(long number, boolean snapshot, Map<String, Entry> entries) {
    long bytes() {
        return entries.values().stream().mapToLong(Entry::length).sum();
    }
}
