package org.modewatch.format.csv.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;

/** Turns bytes into characters, in the encoding that is given or else in the one that they show. */
final class Decoder {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SNIFFED_BYTES = 1024;

    private final Bytes bytes;
    private CharsetDecoder decoder;
    private final boolean mayBeWindows;
    private boolean sawWindows;
    private boolean sawMultibyte;

    Decoder(InputStream source, @Nullable Charset given) throws IOException {
        bytes = new Bytes(source);
        OtherFormats.refuse(bytes);
        Charset charset = given == null ? sniff() : given;
        decoder = charset.newDecoder();
        mayBeWindows = given == null && charset.equals(StandardCharsets.UTF_8);
    }

    /** Returns the encoding's name, unless it is plain UTF-8. */
    Optional<String> remark() {
        if (sawWindows) {
            return Optional.of(sawMultibyte ? "UTF-8 mixed with Windows-1252" : "Windows-1252");
        }
        return Optional.of(decoder.charset().name()).filter(name -> !name.equals("UTF-8"));
    }

    /** Adds at least one character to {@code target}, which has room for two, or returns false at the end. */
    boolean read(CharBuffer target) throws IOException {
        ByteBuffer source = bytes.buffer();
        int start = target.position();
        while (true) {
            int surplus = source.position() - target.position();
            CoderResult result = decoder.decode(source, target, bytes.ended());
            sawMultibyte |= source.position() - target.position() != surplus;
            if (result.isError() && mayBeWindows && target.hasRemaining()) {
                readWindowsByte(source, target);
            } else if (target.position() > start) {
                return true;
            } else if (result.isError()) {
                throw notText();
            } else if (bytes.ended()) {
                return false;
            } else {
                bytes.fill();
            }
        }
    }

    /** Text that has proved to be UTF-8 stays so, as when exports of two programs were joined. */
    private void readWindowsByte(ByteBuffer source, CharBuffer target) {
        target.put(new String(new byte[] {source.get()}, WINDOWS));
        if (!sawMultibyte && !sawWindows) {
            decoder = WINDOWS.newDecoder();
        }
        sawWindows = true;
    }

    private BadInputException notText() {
        return new BadInputException("the bytes are not " + decoder.charset().name()
                + " text; name the encoding with --set source.encoding=NAME");
    }

    private Charset sniff() throws IOException {
        if (bytes.startWith("\377\376\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.startWith("\377\376")) {
            return StandardCharsets.UTF_16LE;
        }
        if (bytes.startWith("\376\377")) {
            return StandardCharsets.UTF_16BE;
        }
        int zero = firstZero();
        if (zero < 0) {
            return StandardCharsets.UTF_8;
        }
        if (!isUtf16(zero % 2)) {
            throw OtherFormats.binary();
        }
        return zero % 2 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Returns where the first line has a zero byte, as UTF-16 has in each ASCII character, or -1. */
    private int firstZero() throws IOException {
        boolean ascii = true;
        for (int i = 0; i < SNIFFED_BYTES; i++) {
            int next = bytes.peek(i);
            if (next <= 0) {
                return next == 0 ? i : -1;
            }
            if (next == '\n' || next == '\r') {
                return (i == 0 || !ascii) && bytes.peek(i + 1) == 0 ? i + 1 : -1;
            }
            ascii &= next >= ' ' ? next < 0x80 : next == '\t';
        }
        return -1;
    }

    /** Returns whether the first line has as much ASCII as delimiters and a line end make, and random bytes do not. */
    private boolean isUtf16(int highByte) throws IOException {
        int units = 0;
        int ascii = 0;
        for (int i = 0; i < SNIFFED_BYTES && bytes.peek(i + 1) >= 0; i += 2) {
            int unit = bytes.peek(i + highByte) << 8 | bytes.peek(i + 1 - highByte);
            units++;
            ascii += unit < 0x80 ? 1 : 0;
            if (unit == '\n' || unit == '\r') {
                break;
            }
        }
        return 16 * ascii >= units;
    }
}
