package org.modewatch.engine.service.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.modewatch.api.BadInputException;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.UnreadableStateException;
import org.modewatch.engine.pipeline.AtomicFile;

/** The file in which a stream's modes travel to a twin machine: a mark, a version, the state and its checksum. */
final class ModesFile {
    private static final String MARK = "modewatch modes";
    private static final long MOST_BYTES = 1L << 30;

    private ModesFile() {}

    static void write(Path file, byte[] state) throws IOException {
        if (Files.exists(file)) {
            throw new BadInputException(file + " exists already; name a new file");
        }
        StateWriter out = new StateWriter();
        out.writeString(MARK);
        out.version(1);
        out.writeBytes(state);
        out.writeLong(checksum(state));
        AtomicFile.write(file, out.toBytes());
    }

    static byte[] read(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
            throw new BadInputException(file + ": no such file of exported modes");
        }
        try {
            StateReader in = new StateReader(Files.readAllBytes(file));
            if (!in.readString().equals(MARK)) {
                throw new UnreadableStateException("it is some other file");
            }
            in.version(1);
            byte[] state = in.readBytes();
            if (in.readLong() != checksum(state)) {
                throw new UnreadableStateException("its checksum is wrong");
            }
            return state;
        } catch (UnreadableStateException e) {
            throw new BadInputException(file + " cannot be read as exported modes: " + e.getMessage(), e);
        }
    }

    private static long checksum(byte[] state) {
        CRC32C checksum = new CRC32C();
        checksum.update(state);
        return checksum.getValue();
    }
}
