package org.modewatch.store.file.internal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import org.modewatch.api.BadInputException;

/** The layout of one commit on disk, as docs/storage.md gives it. */
final class CommitFile {
    private static final long MAGIC = 0x4D57_5354_4F52_450AL; // "MWSTORE\n"
    private static final int VERSION = 1;
    private static final int HEADER_BYTES = 29;
    private static final int BUFFER_BYTES = 1 << 16;

    /** Gives the entries to write, one at a time. */
    @FunctionalInterface
    interface Contents {
        byte[] of(String name) throws IOException;
    }

    private CommitFile() {}

    /** Writes a commit to {@code stream}, and returns its index for when the stream has become {@code file}. */
    static Commit write(
            OutputStream stream, Path file, long number, boolean snapshot, Set<String> names, Contents contents)
            throws IOException {
        Checksum checksum = new CRC32C();
        DataOutputStream out =
                new DataOutputStream(new CheckedOutputStream(new BufferedOutputStream(stream, BUFFER_BYTES), checksum));
        out.writeLong(MAGIC);
        out.writeInt(VERSION);
        out.writeInt((int) checksum.getValue());
        out.writeLong(number);
        out.writeBoolean(snapshot);
        out.writeInt(names.size());
        Map<String, Entry> entries = new HashMap<>();
        long position = HEADER_BYTES;
        for (String name : names) {
            byte[] bytes = contents.of(name);
            out.writeUTF(name);
            out.writeInt(bytes.length);
            out.write(bytes);
            position += prefixBytes(name);
            entries.put(name, new Entry(file, position, bytes.length, Entry.checksumOf(bytes)));
            position += bytes.length;
        }
        out.writeInt((int) checksum.getValue());
        out.flush();
        return new Commit(number, snapshot, entries);
    }

    /**
     * Checks all of {@code file}, and returns its index, or nothing if it is damaged.
     *
     * @throws BadInputException if it is in a newer format
     */
    static Optional<Commit> scan(Path file, long number) throws IOException {
        Checksum checksum = new CRC32C();
        try (DataInputStream in = new DataInputStream(
                new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES), checksum))) {
            long magic = in.readLong();
            int version = in.readInt();
            // The version has a checksum of its own, so that a flipped bit is not taken for a newer format.
            if (magic != MAGIC || (int) checksum.getValue() != in.readInt()) {
                return Optional.empty();
            }
            if (version > VERSION) {
                throw new BadInputException(file + " was written by a newer modewatch (format " + version
                        + ", and this one reads up to " + VERSION + "); upgrade, or use another folder");
            }
            boolean rightNumber = in.readLong() == number;
            Commit commit = new Commit(number, in.readBoolean(), scanEntries(in, file));
            boolean intact = rightNumber && (int) checksum.getValue() == in.readInt() && in.read() < 0;
            return intact ? Optional.of(commit) : Optional.empty();
        } catch (EOFException | UTFDataFormatException e) {
            return Optional.empty();
        }
    }

    private static Map<String, Entry> scanEntries(DataInputStream in, Path file) throws IOException {
        Map<String, Entry> entries = new HashMap<>();
        byte[] block = new byte[BUFFER_BYTES];
        long position = HEADER_BYTES;
        for (int left = in.readInt(); left > 0; left--) {
            String name = in.readUTF();
            int length = in.readInt();
            Checksum checksum = new CRC32C();
            for (int unread = length; unread > 0; unread -= block.length) { // in blocks: the length may be damaged
                int count = Math.min(unread, block.length);
                in.readFully(block, 0, count);
                checksum.update(block, 0, count);
            }
            position += prefixBytes(name);
            entries.put(name, new Entry(file, position, length, (int) checksum.getValue()));
            position += length;
        }
        return entries;
    }

    /** Returns the bytes that a name and a length take. writeUTF gives each char one to three, and NUL two. */
    private static int prefixBytes(String name) {
        return Short.BYTES
                + name.chars()
                        .map(c -> c > 0x7FF ? 3 : c > 0x7F || c == 0 ? 2 : 1)
                        .sum()
                + Integer.BYTES;
    }
}
