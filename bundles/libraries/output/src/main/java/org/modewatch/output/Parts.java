package org.modewatch.output;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files that rotation has set aside. They are numbered upwards and never renamed again, so a checkpoint only has to
 * note the next number for all later rotations to be undone.
 */
final class Parts {
    /** A store falls back to the checkpoint before the newest if that is damaged. */
    private static final int RESTORABLE_CHECKPOINTS = 2;

    private final Path path;
    private final String prefix;
    private final String ending;
    private final Deque<Long> checkpoints = new ArrayDeque<>();
    private long next = 1;
    private boolean counted;
    private long deletedBelow = 1;

    Parts(Path path) {
        this.path = path;
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        prefix = name.substring(0, dot) + ".part-";
        ending = name.substring(dot);
    }

    Path numbered(long number) {
        return path.resolveSibling(prefix + String.format(Locale.ROOT, "%06d", number) + ending);
    }

    /** Sets the file aside as the next part. */
    void add() throws IOException {
        Files.move(path, numbered(next()), ATOMIC_MOVE);
        next++;
        syncFolder();
    }

    /** Returns the next number, and protects the parts from there on for as long as the checkpoint may be restored. */
    long checkpoint() throws IOException {
        checkpoints.addLast(next());
        if (checkpoints.size() > RESTORABLE_CHECKPOINTS) {
            checkpoints.removeFirst();
        }
        return next;
    }

    /** Goes on counting from a checkpoint's number, also if the parts before it have been taken away. */
    void resumeAt(long number) {
        next = Math.max(1, number);
        counted = false;
        checkpoints.clear();
        checkpoints.addAll(List.of(0L, number)); // the checkpoint before this one may need any part
    }

    /** Makes a part the file again, and deletes all that followed it. If this is cut short, it can be repeated. */
    void takeBack(long number) throws IOException {
        for (long later : numbers().tailSet(number, false)) {
            Files.delete(numbered(later));
        }
        Files.move(numbered(number), path, ATOMIC_MOVE);
        syncFolder();
    }

    /** Deletes all but the newest {@code keep} parts and those that a checkpoint may need. */
    void prune(int keep) throws IOException {
        long oldest = Math.min(next() - keep, checkpoints.isEmpty() ? Long.MAX_VALUE : checkpoints.getFirst());
        if (oldest > deletedBelow) {
            for (long number : numbers().headSet(oldest)) {
                Files.deleteIfExists(numbered(number));
            }
            deletedBelow = oldest;
        }
    }

    private long next() throws IOException {
        if (!counted) {
            next = Math.max(next, numbers().stream().max(Long::compare).orElse(0L) + 1);
            counted = true;
        }
        return next;
    }

    private NavigableSet<Long> numbers() throws IOException {
        Pattern names = Pattern.compile(Pattern.quote(prefix) + "(\\d{6,18})" + Pattern.quote(ending));
        try (Stream<Path> files = Files.list(folder())) {
            return files.map(file -> names.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(name -> Long.valueOf(name.group(1)))
                    .collect(Collectors.toCollection(TreeSet::new));
        } catch (NoSuchFileException | AccessDeniedException e) {
            return new TreeSet<>();
        }
    }

    /** Makes a rename survive a power cut, on systems that let a folder be opened. */
    private void syncFolder() throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel folder = FileChannel.open(folder())) {
                folder.force(true);
            }
        }
    }

    private Path folder() {
        return Objects.requireNonNull(path.toAbsolutePath().getParent());
    }
}
