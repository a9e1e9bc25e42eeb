package org.modewatch.engine.input.table;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Temporary files, for input that does not fit in memory. */
final class Scratch {
    private Scratch() {}

    /** Opens a file that is gone once it is closed. */
    static FileChannel open() throws IOException {
        return FileChannel.open(
                Files.createTempFile("modewatch", ".input"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }
}
