package org.modewatch.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Text on standard output, where nothing can be taken back. */
final class StandardOutput implements TextOutput {
    private static final int BUFFER_BYTES = 1 << 16;

    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private String header = "";
    private boolean empty = true;

    @Override
    public void setHeader(String line) {
        header = line;
    }

    @Override
    public boolean startsWith(String text) {
        return false;
    }

    @Override
    public void append(byte[] lines, int offset, int length) throws IOException {
        if (empty) {
            pending.writeBytes(header.getBytes(UTF_8));
            empty = false;
        }
        pending.write(lines, offset, length);
        if (pending.size() >= BUFFER_BYTES) {
            flush();
        }
    }

    @Override
    public void flush() throws IOException {
        if (pending.size() == 0) {
            return;
        }
        PrintStream out = System.out;
        pending.writeTo(out);
        pending.reset();
        if (out.checkError()) { // which also flushes
            throw new IOException("cannot write to standard output");
        }
    }

    @Override
    public void sync() throws IOException {
        flush();
    }

    @Override
    public void close() throws IOException {
        flush();
    }

    /** Uses the layout of a file's state, since a user may change the path between two runs. */
    @Override
    public void save(StateWriter out) {
        FileMark.NONE.save(out);
    }

    @Override
    public void restore(StateReader in) {
        FileMark.restore(in);
    }
}
