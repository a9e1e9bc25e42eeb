package org.modewatch.source.file.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.input.Intake;

/** Reads the files that come to be at one path, each under a bookmark of its own, until it is interrupted. */
final class Follower {
    /** A header alone would not tell one file from the next. JSON has none. */
    private static final Pattern FIRST_ROW = Pattern.compile("\\A\\s*+[{\\[]|[^\\r\\n][\\r\\n]++[^\\r\\n]");

    private final String name;
    private final Path path;
    private final Intake intake;
    private final Consumer<String> warnings;
    private Optional<Bookmark> last;

    Follower(String name, Path path, Intake intake, Consumer<String> warnings) {
        this.name = name;
        this.path = path;
        this.intake = intake;
        this.warnings = warnings;
        last = intake.lastBookmark().flatMap(Bookmark::parse);
    }

    void run() throws IOException {
        intake.live();
        if (last.isPresent()) {
            resume(last.get());
        }
        while (true) {
            if (!readNextRotated()) {
                readCurrent();
            }
        }
    }

    /** Finishes the file that was being read at the last stop, wherever it is now. */
    private void resume(Bookmark mark) throws IOException {
        while (true) {
            try (Tail current = openCurrent()) {
                Optional<RotatedFile> rotated = RotatedFile.marked(mark, RotatedFile.beside(path));
                if (current != null && mark.matches(current.head()) && !isLaterFile(current.file(), rotated, mark)) {
                    read(mark, current);
                    return;
                }
                if (rotated.isPresent() && read(mark, rotated.get())) {
                    return;
                }
                if (rotated.isEmpty() && current != null && hasRow(current.head())) {
                    warnings.accept(name + " was replaced since the last checkpoint, and the old file is not beside it;"
                            + " any rows of it that were still unread are lost");
                    return;
                }
            }
            Tail.pause();
        }
    }

    /** Returns whether {@code current} only happens to begin like the marked file, which is now {@code rotated}. */
    private static boolean isLaterFile(OpenFile current, Optional<RotatedFile> rotated, Bookmark mark)
            throws IOException {
        if (rotated.isEmpty()) {
            return false;
        }
        RotatedFile old = rotated.get();
        if (current.key().equals(mark.key()) && old.modified().toEpochMilli() <= mark.modified()) {
            return false;
        }
        try (OpenFile file = OpenFile.at(old.path()).orElse(null)) {
            return file == null || old.isPacked() || !Ends.of(file).areIn(current);
        }
    }

    /** Reads the next file that came and went while an earlier one was being read, and returns whether there is one. */
    private boolean readNextRotated() throws IOException {
        Optional<RotatedFile> next = nextRotated();
        if (next.isEmpty()) {
            return false;
        }
        RotatedFile file = next.get();
        if (!read(Bookmark.after(last, file.key(), file.modified(), file.head()), file)) {
            Tail.pause();
        }
        return true;
    }

    private Optional<RotatedFile> nextRotated() throws IOException {
        if (last.isEmpty()) {
            return Optional.empty();
        }
        List<RotatedFile> files = RotatedFile.beside(path);
        Optional<RotatedFile> next = RotatedFile.marked(last.get(), files).flatMap(file -> file.successor(files));
        while (next.isPresent() && !hasRow(next.get().head())) {
            next = next.get().successor(files);
        }
        return next;
    }

    /** Waits for a first row at the path, and reads on from there unless a rotated file has to come first. */
    private void readCurrent() throws IOException {
        while (true) {
            try (Tail current = openCurrent()) {
                if (current != null && hasRow(current.head())) {
                    OpenFile file = current.file();
                    if (nextRotated().isEmpty()) {
                        read(Bookmark.after(last, file.key(), file.modified(), current.head()), current);
                    }
                    return;
                }
            }
            Tail.pause();
        }
    }

    /** Returns false if the file has been renamed again since it was found. */
    private boolean read(Bookmark mark, RotatedFile rotated) throws IOException {
        try (OpenFile file = OpenFile.at(rotated.path()).orElse(null)) {
            if (file == null || !file.key().equals(rotated.key())) {
                return false;
            }
            try (InputStream bytes =
                    rotated.isPacked() ? Channels.newInputStream(file.channel()) : new Tail(path, file)) {
                read(mark, bytes);
            }
            return true;
        }
    }

    private void read(Bookmark mark, InputStream bytes) throws IOException {
        last = Optional.of(mark);
        intake.bookmark(mark.text());
        Gzip.unpackInto(intake, name, bytes);
    }

    private @Nullable Tail openCurrent() throws IOException {
        return OpenFile.at(path).map(opened -> new Tail(path, opened)).orElse(null);
    }

    private static boolean hasRow(byte[] head) {
        return head.length == Bookmark.HEAD_BYTES
                || FIRST_ROW.matcher(new String(head, ISO_8859_1)).find();
    }
}
