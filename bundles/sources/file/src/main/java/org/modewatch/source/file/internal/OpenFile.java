package org.modewatch.source.file.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/**
 * A file that is held open, so that it can be read whatever becomes of its name.
 *
 * @param key tells it from other files, as an inode does
 */
record OpenFile(FileChannel channel, String key, Instant modified) implements Closeable {
    /** Opens {@code path}, unless no regular file is there at the moment. */
    static Optional<OpenFile> at(Path path) throws IOException {
        try {
            BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
            if (!found.isRegularFile()) {
                return Optional.empty();
            }
            OpenFile file = new OpenFile(
                    FileChannel.open(path), key(found), found.lastModifiedTime().toInstant());
            if (file.isAt(path)) {
                return Optional.of(file);
            }
            file.close();
            return Optional.empty();
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    static String key(BasicFileAttributes file) {
        Object key = Objects.requireNonNullElseGet(file.fileKey(), file::creationTime);
        return Integer.toHexString(key.hashCode());
    }

    boolean isAt(Path path) {
        try {
            return key.equals(key(Files.readAttributes(path, BasicFileAttributes.class)));
        } catch (IOException e) {
            return false;
        }
    }

    long size() throws IOException {
        return channel.size();
    }

    /** Returns {@code count} bytes from {@code position} on, or as many as there are. */
    byte[] read(long position, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.max(0, Math.min(count, size() - position)));
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, position + bytes.position()) < 0) {
                return Arrays.copyOf(bytes.array(), bytes.position());
            }
        }
        return bytes.array();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
