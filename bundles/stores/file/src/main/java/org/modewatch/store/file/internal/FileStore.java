package org.modewatch.store.file.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.store.Store;

/** A store that writes one file per commit and keeps only an index in memory. See docs/storage.md. */
final class FileStore implements Store {
    private final Path path;
    private final Consumer<String> warnings;
    private @Nullable Folder folder;
    private Chain chain = Chain.empty();

    FileStore(Path path, Consumer<String> warnings) {
        this.path = path;
        this.warnings = warnings;
    }

    @Override
    public Set<String> names() throws IOException {
        open();
        return new TreeSet<>(chain.entries().keySet());
    }

    @Override
    public Optional<byte[]> read(String name) throws IOException {
        open();
        Entry entry = chain.entries().get(name);
        return entry == null ? Optional.empty() : Optional.of(entry.read());
    }

    @Override
    public void commit(Map<String, byte[]> changes) throws IOException {
        Folder opened = open();
        if (changes.isEmpty()) {
            return;
        }
        boolean snapshot = chain.needsSnapshotFor(changes.keySet());
        Set<String> names = new TreeSet<>(changes.keySet());
        if (snapshot) {
            names.addAll(chain.entries().keySet());
        }
        long neededForFallback = chain.first();
        chain.add(opened.write(chain.last() + 1, snapshot, names, name -> {
            byte[] changed = changes.get(name);
            return changed != null
                    ? changed
                    : requireNonNull(chain.entries().get(name)).read();
        }));
        try {
            opened.deleteBefore(neededForFallback);
        } catch (IOException e) { // the commit itself has succeeded
            warnings.accept(path + ": old checkpoints could not be deleted: " + e);
        }
    }

    @Override
    public void close() throws IOException {
        Folder opened = folder;
        folder = null;
        if (opened != null) {
            opened.close();
        }
    }

    private Folder open() throws IOException {
        if (folder == null) {
            Folder opened = new Folder(path);
            try {
                chain = Recovery.newestIntact(opened, warnings);
            } catch (IOException | RuntimeException e) {
                opened.close();
                throw e;
            }
            folder = opened;
        }
        return folder;
    }
}
