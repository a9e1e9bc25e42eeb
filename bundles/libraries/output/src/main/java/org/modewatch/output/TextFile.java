package org.modewatch.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Text in a file. It is written through streams, as a channel would close when its thread is interrupted. */
final class TextFile implements TextOutput {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path path;
    private final String opening;
    private final Rotation rotation;
    private final Parts parts;
    private final Consumer<String> warnings;
    private @Nullable FileOutputStream file;
    private OutputStream buffer = OutputStream.nullOutputStream();
    private byte[] header = {};
    private long size;
    private boolean rotates;

    TextFile(Path path, String opening, Rotation rotation, Consumer<String> warnings) {
        this.path = path;
        this.opening = opening;
        this.rotation = rotation;
        this.warnings = warnings;
        parts = new Parts(path);
    }

    @Override
    public void setHeader(String line) {
        header = line.getBytes(UTF_8);
    }

    @Override
    public boolean startsWith(String text) throws IOException {
        flush();
        return Files.isRegularFile(path) && head(path, text).equals(text);
    }

    @Override
    public void append(byte[] lines, int offset, int length) throws IOException {
        open();
        if (rotates && size > 0 && size + length > rotation.bytes()) {
            rotate();
        }
        if (size == 0) {
            buffer.write(header);
            size = header.length;
        }
        buffer.write(lines, offset, length);
        size += length;
    }

    @Override
    public void flush() throws IOException {
        buffer.flush();
    }

    @Override
    public void sync() throws IOException {
        FileOutputStream opened = open();
        flush();
        if (Files.isRegularFile(path)) {
            opened.getFD().sync();
            close(); // the next line goes to a new file if this one has been rotated away
        } else if (Files.notExists(path)) {
            close();
        }
        if (rotates) {
            parts.prune(rotation.keep());
        }
    }

    @Override
    public void close() throws IOException {
        try (FileOutputStream unused = file) {
            flush();
        } finally {
            file = null;
            buffer = OutputStream.nullOutputStream();
        }
    }

    @Override
    public void save(StateWriter out) {
        try {
            open(); // a file that does not exist could not be recognised later
            flush();
            FileMark.of(path, parts.checkpoint()).save(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void restore(StateReader in) {
        FileMark mark = FileMark.restore(in);
        try {
            parts.resumeAt(mark.part());
            if (isMarked(parts.numbered(mark.part()), mark)) {
                parts.takeBack(mark.part());
            }
            if (isMarked(path, mark)) {
                try (RandomAccessFile grown = new RandomAccessFile(path.toFile(), "rw")) {
                    grown.setLength(mark.length());
                }
            } else if (mark.length() >= 0) {
                warnings.accept(path + " was removed or replaced since the last checkpoint; lines may be repeated");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isMarked(Path candidate, FileMark mark) throws IOException {
        return mark.matches(candidate) && (mark.length() > 0 || opening.startsWith(head(candidate, opening)));
    }

    /** Depends on the text alone, not on when checkpoints fall, so that a replay gives the same files. */
    private void rotate() throws IOException {
        sync();
        if (Files.isRegularFile(path) && Files.size(path) == size) { // else someone else has just rotated it
            parts.add();
            parts.prune(rotation.keep());
        }
        open();
    }

    /** Returns the start of {@code file}, at most as long as {@code text}. */
    private static String head(Path file, String text) throws IOException {
        int count = (int) Math.min(Files.size(file), text.getBytes(UTF_8).length);
        return new String(FileMark.read(file, 0, count), UTF_8);
    }

    private FileOutputStream open() throws IOException {
        if (file != null) {
            return file;
        }
        FileOutputStream opened = create();
        file = opened;
        buffer = new BufferedOutputStream(opened, BUFFER_BYTES);
        size = Files.isRegularFile(path) ? Files.size(path) : 0;
        rotates = rotation.isOn() && Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS);
        if (size > 0 && FileMark.read(path, size - 1, 1)[0] != '\n') {
            buffer.write('\n');
            size++;
        }
        return opened;
    }

    private FileOutputStream create() throws IOException {
        Path folder = path.toAbsolutePath().getParent();
        try {
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return new FileOutputStream(path.toFile(), true);
        } catch (FileSystemException e) {
            throw new BadInputException("cannot write " + path + ": its folder cannot be created", e);
        } catch (FileNotFoundException e) {
            throw new BadInputException("cannot write " + e.getMessage(), e); // the path, then the system's reason
        }
    }
}
