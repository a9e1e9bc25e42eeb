package org.modewatch.store.file.internal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** Where the bytes of one entry are on disk. */
record Entry(Path file, long position, int length, int checksum) {
    /** Checks the bytes again, so that damage since the opening is not passed on or copied into a new snapshot. */
    byte[] read() throws IOException {
        byte[] bytes = new byte[length];
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            in.seek(position);
            if (in.length() >= position + length) {
                in.readFully(bytes);
            }
        }
        if (checksumOf(bytes) != checksum) {
            throw new IOException(file + " has been damaged; a restart falls back to an earlier checkpoint");
        }
        return bytes;
    }

    static int checksumOf(byte[] bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes);
        return (int) checksum.getValue();
    }
}
