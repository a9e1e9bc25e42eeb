package org.modewatch.format.wav.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Rows;
import org.modewatch.decoding.Numbers;

/** One row for each frame of a sound file. The bytes stay the caller's to close. */
final class WavRows implements Rows {
    private final InputStream bytes;
    private final Encoding encoding;
    private final long dataBytes;
    private final List<String> columns;
    private final ByteBuffer buffer =
            ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    private int frameStart;
    private long frames;
    private boolean ended;

    WavRows(InputStream bytes) throws IOException {
        this.bytes = bytes;
        Header header = Header.read(bytes);
        encoding = header.encoding();
        dataBytes = header.dataBytes();
        columns = IntStream.rangeClosed(1, encoding.channels())
                .mapToObj(channel -> "channel" + channel)
                .toList();
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean next() throws IOException {
        if (isComplete()) {
            return false;
        }
        if (!fill()) {
            ended = true;
            if (dataBytes == Header.UNKNOWN) {
                return false;
            }
            throw new BadInputException("the WAV file is cut short: it has " + frames + " of the "
                    + dataBytes / encoding.frameBytes() + " samples that its header promises; copy it again");
        }
        frameStart = buffer.position();
        buffer.position(frameStart + encoding.frameBytes());
        frames++;
        return true;
    }

    private boolean isComplete() {
        return ended || (dataBytes != Header.UNKNOWN && (frames + 1) * encoding.frameBytes() > dataBytes);
    }

    private boolean fill() throws IOException {
        while (buffer.remaining() < encoding.frameBytes()) {
            buffer.compact().flip();
            int count = bytes.read(buffer.array(), buffer.limit(), buffer.capacity() - buffer.limit());
            if (count < 0) {
                return false;
            }
            buffer.limit(buffer.limit() + count);
        }
        return true;
    }

    @Override
    public boolean ready() {
        return buffer.remaining() >= encoding.frameBytes() || isComplete();
    }

    @Override
    public long line() {
        return frames;
    }

    @Override
    public String text(int column) {
        return Numbers.text(sample(column));
    }

    @Override
    public double number(int column) {
        return Numbers.finite(sample(column));
    }

    private double sample(int column) {
        return encoding.sample(buffer, frameStart + column * encoding.sampleBytes());
    }

    @Override
    public double rate() {
        return (double) encoding.rate();
    }

    @Override
    public List<String> remarks() {
        if (dataBytes != Header.UNKNOWN) {
            return List.of(encoding.description());
        }
        String rest = ended && buffer.hasRemaining() ? ", skipping an incomplete last sample" : "";
        return List.of(encoding.description(), "no length in the header: read to the end" + rest);
    }
}
