package org.modewatch.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import java.util.Optional;
import jdk.net.ExtendedSocketOptions;
import org.modewatch.api.BadInputException;
import org.modewatch.output.Words;

/** Messages between client and service: a letter for the purpose, a length, and that many bytes. */
final class Wire implements Closeable {
    static final int LONGEST_MESSAGE = 1 << 20;

    private static final int HEADER_BYTES = 1 + Integer.BYTES;

    private final SocketChannel channel;

    Wire(SocketChannel channel) {
        this.channel = channel;
    }

    enum Purpose {
        /** From the client: where its relative paths start. */
        DIRECTORY('d'),
        /** From the client: a line to run. Any OUT and ERR follow, and then STATUS or BYE. */
        COMMAND('c'),
        /** From the client: the words before the cursor, and from the service: what may follow them. One a line. */
        COMPLETE('t'),
        OUT('o'),
        ERR('e'),
        STATUS('s'),
        /** As STATUS, and the conversation is over. */
        BYE('b');

        private final byte letter;

        Purpose(char letter) {
            this.letter = (byte) letter;
        }

        private static Optional<Purpose> of(byte letter) {
            return Arrays.stream(values())
                    .filter(purpose -> purpose.letter == letter)
                    .findFirst();
        }
    }

    record Message(Purpose purpose, ByteBuffer body) {
        String text() {
            return new String(bytes(), UTF_8);
        }

        byte[] bytes() {
            byte[] bytes = new byte[body.limit()];
            body.get(0, bytes);
            return bytes;
        }
    }

    /** Returns the account at the other end, as the kernel knows it. */
    String peer() {
        try {
            return channel.getOption(ExtendedSocketOptions.SO_PEERCRED).user().getName();
        } catch (IOException | UnsupportedOperationException unknown) {
            return System.getProperty("user.name");
        }
    }

    void send(Purpose purpose, String text) throws IOException {
        byte[] body = text.getBytes(UTF_8);
        if (body.length > LONGEST_MESSAGE) {
            throw new BadInputException("a command can have at most " + Words.count(LONGEST_MESSAGE, "byte"));
        }
        send(purpose, body, 0, body.length);
    }

    /** Returns a stream that sends each write at once. Closing it leaves the wire open. */
    OutputStream stream(Purpose purpose) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                for (int sent = 0; sent < length; sent += LONGEST_MESSAGE) {
                    send(purpose, bytes, offset + sent, Math.min(LONGEST_MESSAGE, length - sent));
                }
            }
        };
    }

    /** Waits for the next message, and throws {@link EOFException} if the other end has gone. */
    Message receive() throws IOException {
        ByteBuffer header = read(HEADER_BYTES);
        Optional<Purpose> purpose = Purpose.of(header.get());
        int length = header.getInt();
        if (purpose.isEmpty() || length < 0 || length > LONGEST_MESSAGE) {
            throw new IOException("the other end does not speak the protocol of 'modewatch shell'");
        }
        return new Message(purpose.get(), read(length));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private synchronized void send(Purpose purpose, byte[] body, int offset, int length) throws IOException {
        ByteBuffer message = ByteBuffer.allocate(HEADER_BYTES + length)
                .put(purpose.letter)
                .putInt(length)
                .put(body, offset, length)
                .flip();
        while (message.hasRemaining()) {
            channel.write(message);
        }
    }

    private ByteBuffer read(int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) {
                throw new EOFException("the connection was closed");
            }
        }
        return bytes.flip();
    }
}
