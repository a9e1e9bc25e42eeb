package org.modewatch.cli.internal.detect;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Numbers that are written once and then read back, kept in a temporary file so that they take no memory. */
final class Spool implements Closeable {
    private final ByteBuffer buffer = ByteBuffer.allocate(64 * 1024);
    private @Nullable FileChannel file;
    private long size;

    void add(long value) {
        if (!buffer.hasRemaining()) {
            spill();
        }
        buffer.putLong(value);
        size++;
    }

    long size() {
        return size;
    }

    /** Returns a reader of the numbers from the start. Nothing is added while it is in use. */
    LongSupplier reader() {
        return new LongSupplier() {
            private ByteBuffer page = ByteBuffer.allocate(buffer.capacity()).flip();
            private long position;

            @Override
            public long getAsLong() {
                if (!page.hasRemaining()) {
                    page = read(page.clear(), position);
                    position += page.remaining();
                }
                return page.getLong();
            }
        };
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private ByteBuffer read(ByteBuffer page, long position) {
        try {
            if (file == null || position == file.size()) {
                return buffer.duplicate().flip();
            }
            while (page.hasRemaining()) {
                if (file.read(page, position + page.position()) < 0) {
                    throw new EOFException("a temporary file was cut short");
                }
            }
            return page.flip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void spill() {
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("modewatch", ".spool"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            for (buffer.flip(); buffer.hasRemaining(); ) {
                file.write(buffer);
            }
            buffer.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
