package org.modewatch.source.file.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.function.Consumer;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Source;

/**
 * Streams one file, to its end or for as long as it grows.
 *
 * @param name the path as the user wrote it
 */
record FileSource(String name, Path file, boolean follow, Consumer<String> warnings) implements Source {
    @Override
    public void run(Intake intake) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(name + ": this is a folder; name a file in it");
        }
        try {
            if (follow && !isPipe()) {
                new Follower(name, file, intake, warnings).run();
            } else {
                readOnce(intake);
            }
        } catch (NoSuchFileException e) {
            throw new BadInputException(name + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(name + ": no permission to read it", e);
        } catch (FileSystemException e) {
            throw new BadInputException(name + ": cannot be read: " + e.getReason(), e);
        }
    }

    private boolean isPipe() throws IOException {
        try {
            return Files.readAttributes(file, BasicFileAttributes.class).isOther();
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private void readOnce(Intake intake) throws IOException {
        try (OpenFile regular = OpenFile.at(file).orElse(null);
                FileChannel channel = regular == null ? FileChannel.open(file) : regular.channel()) {
            long size = regular == null ? 0 : regular.size();
            if (regular != null && size > 0) {
                intake.bookmark(bookmark(regular, intake.lastBookmark().flatMap(Bookmark::parse))
                        .text());
            }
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

    private static Bookmark bookmark(OpenFile file, Optional<Bookmark> last) throws IOException {
        byte[] head = file.read(0, Bookmark.HEAD_BYTES);
        return last.filter(mark -> mark.matches(head))
                .orElseGet(() -> Bookmark.after(last, file.key(), file.modified(), head));
    }
}
