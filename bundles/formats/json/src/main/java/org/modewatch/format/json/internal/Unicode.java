package org.modewatch.format.json.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;

/** Tells UTF-8 from UTF-16. JSON starts with an ASCII character, so two bytes settle it even without a mark. */
final class Unicode {
    private Unicode() {}

    static Reader reader(InputStream bytes) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(bytes, 2);
        byte[] start = stream.readNBytes(2);
        stream.unread(start);
        Charset charset = UTF_8;
        if (start.length == 2 && (start[0] == 0 || start[0] == (byte) 0xFE)) {
            charset = UTF_16BE;
        } else if (start.length == 2 && (start[1] == 0 || start[0] == (byte) 0xFF)) {
            charset = UTF_16LE;
        }
        return new InputStreamReader(stream, charset);
    }
}
