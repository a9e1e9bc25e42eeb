package org.modewatch.source.file.internal;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Intake;

/** Unpacks input that begins as gzip does, whatever its name. */
final class Gzip {
    private static final byte[] MAGIC = {0x1F, (byte) 0x8B};
    private static final int BUFFER_BYTES = 1 << 16;

    private Gzip() {}

    /** Passes {@code raw} to {@code intake}, unpacked if need be. */
    static void unpackInto(Intake intake, String name, InputStream raw) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(raw, MAGIC.length);
        byte[] start = bytes.readNBytes(MAGIC.length);
        bytes.unread(start);
        if (!Arrays.equals(start, MAGIC)) {
            intake.read(name, bytes);
            return;
        }
        try (InputStream unpacked = new GZIPInputStream(allMembers(bytes), BUFFER_BYTES)) {
            intake.read(name, withoutPromises(unpacked));
        } catch (EOFException e) {
            throw new BadInputException(name + ": the gzip data is cut off; was it copied in full?", e);
        } catch (ZipException e) {
            throw new BadInputException(name + ": the gzip data is damaged (" + e.getMessage() + ")", e);
        }
    }

    /** GZIPInputStream looks for a further member only if bytes are available, which on a pipe is a matter of luck. */
    private static InputStream allMembers(InputStream packed) {
        return new FilterInputStream(packed) {
            @Override
            public int available() {
                return 1;
            }
        };
    }

    /** GZIPInputStream claims that bytes are available even when it would have to wait for them. */
    private static InputStream withoutPromises(InputStream unpacked) {
        return new FilterInputStream(unpacked) {
            @Override
            public int available() {
                return 0;
            }
        };
    }
}
