package org.modewatch.format.csv.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** The bytes that have arrived and are not yet decoded. */
final class Bytes {
    private final InputStream source;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
    private boolean ended;

    Bytes(InputStream source) {
        this.source = source;
    }

    ByteBuffer buffer() {
        return buffer;
    }

    boolean ended() {
        return ended;
    }

    /** Reads once, which may wait. */
    void fill() throws IOException {
        buffer.compact().flip();
        int count = source.read(buffer.array(), buffer.limit(), buffer.capacity() - buffer.limit());
        ended = count < 0;
        buffer.limit(buffer.limit() + Math.max(count, 0));
    }

    /** Returns a byte a little ahead, or -1 past the end. */
    int peek(int index) throws IOException {
        while (index >= buffer.remaining() && !ended) {
            fill();
        }
        return index < buffer.remaining() ? Byte.toUnsignedInt(buffer.get(buffer.position() + index)) : -1;
    }

    /** Waits for no byte after the first that differs. A question mark matches any byte. */
    boolean startWith(String start) throws IOException {
        for (int i = 0; i < start.length(); i++) {
            if (start.charAt(i) != '?' && peek(i) != start.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
