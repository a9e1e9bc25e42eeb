package org.modewatch.source.file.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Source;

/**
 * Streams one file.
 *
 * @param name the path as the user wrote it
 */
record FileSource(String name, Path file) implements Source {
    @Override
    public void run(Intake intake) throws IOException {
        try (FileChannel channel = open()) {
            long size = Files.isRegularFile(file) ? channel.size() : 0;
            Gzip.unpackInto(intake, name, new BlockInput() {
                private long done;

                @Override
                public int read(byte[] target, int offset, int length) throws IOException {
                    int count = channel.read(ByteBuffer.wrap(target, offset, length));
                    if (count > 0 && size > 0) {
                        done += count;
                        intake.progress(Math.min(1, (double) done / size));
                    }
                    return count;
                }
            });
        }
    }

    private FileChannel open() throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(name + ": this is a folder; name a file in it");
        }
        try {
            return FileChannel.open(file);
        } catch (NoSuchFileException e) {
            throw new BadInputException(name + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(name + ": no permission to read it", e);
        } catch (FileSystemException e) {
            throw new BadInputException(name + ": cannot be read: " + e.getReason(), e);
        }
    }
}
