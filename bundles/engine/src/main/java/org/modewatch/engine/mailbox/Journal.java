package org.modewatch.engine.mailbox;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.modewatch.engine.pipeline.AtomicFile;

/** A folder of numbered files, each a run of records with checksums. Only the newest is written to. */
final class Journal implements Closeable {
    private static final Pattern FILE = Pattern.compile("(\\d{1,18})\\.journal");
    private static final int FRAME_BYTES = 2 * Integer.BYTES;

    interface RecordReader {
        void read(byte[] record) throws IOException;
    }

    private final Path folder;
    private @Nullable FileChannel newest;

    Journal(Path folder) {
        this.folder = folder;
    }

    /** Returns the numbers of the files, oldest first. */
    List<Long> files() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> FILE.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(name -> Long.parseLong(name.group(1)))
                    .sorted()
                    .toList();
        }
    }

    /** Reads a file's records up to the first that is not whole, and returns how many bytes were left. */
    long read(long file, RecordReader reader) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(path(file)));
        for (int left = bytes.remaining(); left > 0; left = bytes.remaining()) {
            int length = left < FRAME_BYTES ? -1 : bytes.getInt();
            if (length <= 0 || length > left - FRAME_BYTES) {
                return left;
            }
            int checksum = bytes.getInt();
            byte[] record = new byte[length];
            bytes.get(record);
            if (checksum != checksum(record)) {
                return left;
            }
            reader.read(record);
        }
        return 0;
    }

    /** Starts a file with its first record, and returns its number, which no earlier journal here has used. */
    long start(byte[] first) throws IOException {
        close();
        long file = Math.max(
                System.currentTimeMillis(),
                files().stream().mapToLong(number -> number + 1).max().orElse(0));
        AtomicFile.write(path(file), frame(first).array());
        try (FileChannel directory = FileChannel.open(folder)) {
            directory.force(true);
        } catch (IOException notOnWindows) {
            // There, a rename is durable by itself.
        }
        newest = FileChannel.open(path(file), StandardOpenOption.APPEND);
        return file;
    }

    /** Returns once the record is on the disk. */
    void append(byte[] record) throws IOException {
        FileChannel file = requireNonNull(newest);
        for (ByteBuffer bytes = frame(record); bytes.hasRemaining(); ) {
            file.write(bytes);
        }
        file.force(false);
    }

    void delete(long file) throws IOException {
        Files.deleteIfExists(path(file));
    }

    @Override
    public void close() throws IOException {
        if (newest != null) {
            newest.close();
        }
    }

    private Path path(long file) {
        return folder.resolve(file + ".journal");
    }

    private static ByteBuffer frame(byte[] record) {
        return ByteBuffer.allocate(FRAME_BYTES + record.length)
                .putInt(record.length)
                .putInt(checksum(record))
                .put(record)
                .flip();
    }

    private static int checksum(byte[] record) {
        CRC32C checksum = new CRC32C();
        checksum.update(record);
        return (int) checksum.getValue();
    }
}
