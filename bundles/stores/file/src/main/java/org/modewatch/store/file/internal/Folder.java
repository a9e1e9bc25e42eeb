package org.modewatch.store.file.internal;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.modewatch.api.BadInputException;

/** The files of one store, locked for as long as this is open. Files with other names are left alone. */
final class Folder implements Closeable {
    private static final Pattern COMMIT = Pattern.compile("checkpoint-([0-9]{12})\\.mw");

    private final Path path;
    private final FolderLock lock;

    Folder(Path path) throws IOException {
        this.path = path;
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
                sync(path.resolve(".."));
            }
            lock = FolderLock.acquire(path);
        } catch (FileSystemException e) {
            throw new BadInputException(path + " cannot hold a store; name a folder that may be written to", e);
        }
    }

    Path file(long number) {
        return path.resolve(String.format(Locale.ROOT, "checkpoint-%012d.mw", number));
    }

    /** Returns the numbers of the commits that are here, in rising order. */
    List<Long> numbers() throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            return files.map(file -> COMMIT.matcher(file.getFileName().toString()))
                    .filter(Matcher::matches)
                    .map(name -> Long.valueOf(name.group(1)))
                    .sorted()
                    .toList();
        }
    }

    /** Writes a commit so that, whatever happens, it is there in full or not at all. */
    Commit write(long number, boolean snapshot, Set<String> names, CommitFile.Contents contents) throws IOException {
        Path draft = path.resolve("checkpoint.tmp");
        Path file = file(number);
        try {
            Commit commit;
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                commit = CommitFile.write(out, file, number, snapshot, names, contents);
                out.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            sync(path);
            return commit;
        } catch (IOException e) {
            IOException failure = new IOException("cannot write " + file + ": " + e.getMessage(), e);
            discard(draft, failure);
            discard(file, failure);
            throw failure;
        }
    }

    void deleteBefore(long oldestToKeep) throws IOException {
        for (long number : numbers()) {
            if (number < oldestToKeep) {
                Files.delete(file(number));
            }
        }
    }

    /** Renames a commit so that it no longer counts, and returns its new path. */
    Path setAside(long number) throws IOException {
        String name = file(number).getFileName() + ".damaged";
        Path aside = path.resolve(name);
        for (int copy = 2; Files.exists(aside); copy++) {
            aside = path.resolve(name + "-" + copy);
        }
        return Files.move(file(number), aside);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private static void discard(Path file, IOException failure) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }

    private static void sync(Path folder) throws IOException {
        boolean interrupted = Thread.interrupted(); // a pending interrupt would fail the last commit before a stop
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (AccessDeniedException e) {
            // Windows cannot open a folder, and offers no other way to force one.
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
