package org.modewatch.store.file.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;

/** Keeps other stores out of a folder. The system releases it when the process ends, however it ends. */
final class FolderLock implements Closeable {
    /** On POSIX, closing any channel to a file drops the process's lock on it, so a second must never be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private @Nullable FileChannel channel;

    private FolderLock(Path file) {
        this.file = file;
    }

    static FolderLock acquire(Path folder) throws IOException {
        FolderLock lock = new FolderLock(folder.toRealPath().resolve("store.lock"));
        if (!HELD.add(lock.file) || !lock.tryLock()) {
            throw new BadInputException(folder
                    + " is in use by another modewatch process or pipeline; stop that one, or use another folder");
        }
        return lock;
    }

    private boolean tryLock() throws IOException {
        boolean locked = false;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locked = channel.tryLock() != null;
            return locked;
        } catch (OverlappingFileLockException e) { // held by another version of this bundle
            return false;
        } finally {
            if (!locked) {
                close();
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD.remove(file);
        }
    }
}
