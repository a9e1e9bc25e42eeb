package org.modewatch.format.wav.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import org.modewatch.api.BadInputException;

/** What precedes the samples of a RIFF or RF64 file. */
record Header(Encoding encoding, long dataBytes) {
    static final long UNKNOWN = -1;

    /** What recorders write for a length when they cannot go back to fill it in. */
    private static final Set<Long> PLACEHOLDERS = Set.of(0xFFFFFFFFL, 0x7FFFFFFFL, 0x80000000L);

    /** SoX rounds this placeholder down to whole frames. */
    private static final long SOX_PLACEHOLDER = 0x7FFFF000L;

    private static final int LONGEST_FORMAT = 40;

    /** Reads up to the first sample. */
    static Header read(InputStream bytes) throws IOException {
        byte[] start = bytes.readNBytes(12);
        if (!new String(start, ISO_8859_1).matches("(?s)(RIFF|RF64)....WAVE")) {
            throw new BadInputException("this is not a WAV file: it does not start with RIFF and WAVE");
        }
        long promised = 8 + Integer.toUnsignedLong(littleEndian(start).getInt(4));
        long position = start.length;
        long longSize = UNKNOWN;
        Encoding encoding = null;
        while (true) {
            String id = new String(take(bytes, 4), ISO_8859_1);
            long size = Integer.toUnsignedLong(littleEndian(take(bytes, 4)).getInt());
            position += 8;
            if (id.equals("data")) {
                if (encoding == null) {
                    throw new BadInputException("the WAV header is damaged: no format chunk precedes the samples");
                }
                boolean open = PLACEHOLDERS.contains(size)
                        || size == SOX_PLACEHOLDER - SOX_PLACEHOLDER % encoding.frameBytes()
                        || (size == 0 && (promised <= position || PLACEHOLDERS.contains(promised - 8)));
                return new Header(encoding, open ? longSize : size);
            }
            ByteBuffer chunk = littleEndian(take(bytes, (int) Math.min(size, LONGEST_FORMAT)));
            if (id.equals("fmt ")) {
                encoding = Encoding.of(chunk);
            } else if (id.equals("ds64") && size >= 16 && chunk.getLong(8) > 0) {
                longSize = chunk.getLong(8);
            }
            long padded = size + size % 2;
            for (long left = padded - chunk.limit(); left > 0; ) { // a pipe cannot skip
                left -= take(bytes, (int) Math.min(left, 8192)).length;
            }
            position += padded;
        }
    }

    private static byte[] take(InputStream bytes, int count) throws IOException {
        byte[] taken = bytes.readNBytes(count);
        if (taken.length < count) {
            throw new BadInputException("the WAV file ends before its first sample; copy it again");
        }
        return taken;
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
