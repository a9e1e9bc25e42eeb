package org.modewatch.output;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * How long a file was at a checkpoint, and enough to tell later whether it is still the same file.
 *
 * @param fingerprint a checksum of the file's first and last bytes or, if it had none, its inode
 * @param part the number that the file gets if it is rotated
 */
record FileMark(long length, long fingerprint, long part) {
    /** Matches no file. */
    static final FileMark NONE = new FileMark(-1, 0, 0);

    private static final int VERSION = 1;
    private static final int SAMPLED_BYTES = 4096;

    static FileMark of(Path file, long part) throws IOException {
        return Files.isRegularFile(file)
                ? new FileMark(Files.size(file), fingerprint(file, Files.size(file)), part)
                : NONE;
    }

    static FileMark restore(StateReader in) {
        in.version(VERSION);
        return new FileMark(in.readLong(), in.readLong(), in.readLong());
    }

    void save(StateWriter out) {
        out.version(VERSION);
        out.writeLong(length);
        out.writeLong(fingerprint);
        out.writeLong(part);
    }

    /** Returns whether {@code file} is the marked one, with or without more at its end. */
    boolean matches(Path file) throws IOException {
        return length >= 0
                && Files.isRegularFile(file)
                && Files.size(file) >= length
                && fingerprint == fingerprint(file, length);
    }

    /** Returns {@code count} bytes, which {@code file} must have, from {@code position} on. */
    static byte[] read(Path file, long position, int count) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] bytes = new byte[count];
            in.seek(position);
            in.readFully(bytes);
            return bytes;
        }
    }

    private static long fingerprint(Path file, long length) throws IOException {
        if (length == 0) {
            boolean hasInodes =
                    file.getFileSystem().supportedFileAttributeViews().contains("unix");
            return hasInodes ? (long) Files.getAttribute(file, "unix:ino") : 0;
        }
        int count = (int) Math.min(length, SAMPLED_BYTES);
        CRC32C checksum = new CRC32C();
        checksum.update(read(file, 0, count));
        checksum.update(read(file, length - count, count));
        return checksum.getValue();
    }
}
