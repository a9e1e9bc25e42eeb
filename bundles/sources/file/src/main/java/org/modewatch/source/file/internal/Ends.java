package org.modewatch.source.file.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The first and last bytes of what has been read. They tell a file that has grown from one that was rewritten. */
final class Ends {
    private static final int KEPT_BYTES = Bookmark.HEAD_BYTES;

    private byte[] first = {};
    private byte[] last = {};
    private long length;

    /** Returns the ends of all that {@code file} holds. */
    static Ends of(OpenFile file) throws IOException {
        Ends ends = new Ends();
        ends.length = file.size();
        int count = (int) Math.min(ends.length, KEPT_BYTES);
        ends.first = file.read(0, count);
        ends.last = file.read(ends.length - count, count);
        return ends;
    }

    long length() {
        return length;
    }

    byte[] first() {
        return first;
    }

    void add(byte[] bytes) {
        if (first.length < KEPT_BYTES) {
            first = Arrays.copyOf(join(first, bytes), Math.min(first.length + bytes.length, KEPT_BYTES));
        }
        byte[] recent = join(last, bytes);
        last = Arrays.copyOfRange(recent, Math.max(0, recent.length - KEPT_BYTES), recent.length);
        length += bytes.length;
    }

    /** Returns whether {@code file} holds what has been read, with or without more after it. */
    boolean areIn(OpenFile file) throws IOException {
        return Arrays.equals(first, file.read(0, first.length))
                && Arrays.equals(last, file.read(length - last.length, last.length));
    }

    /** Returns whether {@code file} looks like an unfinished copy of what has been read. */
    boolean areAheadOf(OpenFile file) throws IOException {
        long size = file.size();
        byte[] start = file.read(0, first.length);
        return size < length && Arrays.equals(start, 0, start.length, first, 0, start.length);
    }

    private static byte[] join(byte[] front, byte[] back) {
        return ByteBuffer.allocate(front.length + back.length)
                .put(front)
                .put(back)
                .array();
    }
}
