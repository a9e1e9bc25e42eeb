package org.modewatch.source.file.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;

/** The whole lines of a growing file. It waits for more, and ends when other content has taken the file's place. */
final class Tail extends BlockInput {
    private static final int BLOCK_BYTES = 1 << 16;
    private static final long POLL_MILLIS = 25;

    /** For so many polls, a shorter file that begins the same is taken for a copy that is still being written. */
    private static final int POLLS_FOR_A_COPY = 40;

    private final Path followed;
    private final Ends seen = new Ends();
    private OpenFile file;
    private ByteBuffer block = ByteBuffer.allocate(0);
    private boolean superseded;
    private boolean copySought;
    private int pollsOfACopy;

    /** Takes over {@code file}, which is or once was at the path {@code followed}. */
    Tail(Path followed, OpenFile file) {
        this.followed = followed;
        this.file = file;
    }

    static void pause() throws InterruptedIOException {
        try {
            Thread.sleep(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("no longer following the file");
        }
    }

    /** Returns the first whole lines, as far as a bookmark covers them, without waiting. Call it before reading. */
    byte[] head() throws IOException {
        if (seen.length() == 0) {
            fill();
        }
        return seen.first();
    }

    OpenFile file() {
        return file;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (!block.hasRemaining() && !fill()) {
            if (superseded) {
                return -1;
            }
            if (!lookAround()) {
                pause();
            }
        }
        int count = Math.min(length, block.remaining());
        block.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private boolean fill() throws IOException {
        byte[] bytes = file.read(seen.length(), BLOCK_BYTES);
        int count = superseded ? bytes.length : wholeLines(bytes);
        if (count == 0 || !seen.areIn(file)) { // checked after reading, so that no rewrite slips in between
            return false;
        }
        block = ByteBuffer.wrap(Arrays.copyOf(bytes, count));
        seen.add(block.array());
        pollsOfACopy = 0;
        copySought = false;
        return true;
    }

    /** A line that is longer than a block is passed on in pieces. */
    private static int wholeLines(byte[] bytes) {
        int end = bytes.length;
        while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
            end--;
        }
        return end == 0 && bytes.length == BLOCK_BYTES ? BLOCK_BYTES : end;
    }

    /** Finds out what has become of the file, and returns whether that gives cause to read again at once. */
    private boolean lookAround() throws IOException {
        boolean intact = seen.areIn(file);
        if (intact && file.isAt(followed)) {
            return false;
        }
        if (moveTo(followed) || (!intact && moveToCopy())) {
            return true;
        }
        try (OpenFile next = OpenFile.at(followed).orElse(null)) {
            superseded = next != null
                    && next.size() > 0
                    && (seen.areAheadOf(next) ? ++pollsOfACopy > POLLS_FOR_A_COPY : !seen.areIn(next));
        }
        return superseded;
    }

    /** After copy-and-truncate, the lines that were not read in time are in the copy. */
    private boolean moveToCopy() throws IOException {
        if (copySought) {
            return false;
        }
        copySought = true;
        for (RotatedFile copy : RotatedFile.beside(followed)) {
            if (!copy.modified().isBefore(file.modified()) && moveTo(copy.path())) {
                return true;
            }
        }
        return false;
    }

    /** Carries on in the file at {@code path}, if that holds what has been read. */
    private boolean moveTo(Path path) throws IOException {
        OpenFile spare = OpenFile.at(path).orElse(null);
        if (spare == null) {
            return false;
        }
        try {
            if (!seen.areIn(spare)) {
                return false;
            }
            OpenFile left = file;
            file = spare;
            spare = left;
            return true;
        } finally {
            spare.close();
        }
    }
}
