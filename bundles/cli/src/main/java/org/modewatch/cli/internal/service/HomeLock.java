package org.modewatch.cli.internal.service;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.modewatch.api.BadInputException;
import org.modewatch.engine.service.Home;

/** Makes a home, and keeps other processes out of it. The system releases the lock however this process ends. */
final class HomeLock implements Closeable {
    private final FileChannel file;

    HomeLock(Home home) throws IOException {
        for (Path folder : List.of(home.runtime(), home.plugins(), home.logs())) {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        }
        PosixFileAttributeView access = Files.getFileAttributeView(home.runtime(), PosixFileAttributeView.class);
        if (access != null) {
            access.setPermissions(PosixFilePermissions.fromString("rwx------"));
        }
        file = FileChannel.open(home.runtime().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (file.tryLock() == null) {
            file.close();
            throw new BadInputException(
                    home.root() + " is in use by another modewatch; stop that one, or choose another --home");
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
