package org.modewatch.engine.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Format;
import org.modewatch.api.input.Intake;
import org.modewatch.api.input.Rows;

/** Cuts a source's rows into blocks of samples, and passes each on as soon as it is full or the source has to wait. */
public final class BlockIntake implements Intake {
    private static final int VALUES_PER_BLOCK = 4096;

    private final InputOptions options;
    private final Receiver receiver;
    private final DoubleConsumer progress;

    public BlockIntake(InputOptions options, Receiver receiver, DoubleConsumer progress) {
        this.options = options;
        this.receiver = receiver;
        this.progress = progress;
    }

    @Override
    public void read(String name, InputStream bytes) throws IOException {
        try (Rows rows = open(name, bytes)) {
            read(name, rows);
        }
    }

    @Override
    public void read(String name, Rows rows) throws IOException {
        Layout layout = layout(name, rows);
        SampleReader reader = new SampleReader(name, rows, layout);
        Samples block =
                new Samples(name, layout.channelNames(), Math.max(16, VALUES_PER_BLOCK / layout.channels().length));
        while (readInto(block, reader)) {
            if (block.isFull() || !rows.ready()) {
                pass(block);
            }
        }
        pass(block);
    }

    @Override
    public void progress(double share) {
        progress.accept(share);
    }

    @Override
    public long bookmark(String bookmark) {
        return receiver.bookmark(bookmark);
    }

    @Override
    public Optional<String> lastBookmark() {
        return receiver.lastBookmark();
    }

    private boolean readInto(Samples block, SampleReader reader) throws IOException {
        try {
            return reader.readInto(block);
        } catch (BadInputException e) {
            pass(block); // the good rows before a bad one count, wherever the block began
            if (!reader.canGoOn()) {
                throw e;
            }
            receiver.reject(e);
            return true;
        }
    }

    private void pass(Samples block) throws IOException {
        if (block.size() > 0) {
            receiver.accept(block);
            block.clear();
        }
    }

    private Rows open(String name, InputStream bytes) throws IOException {
        Format format = options.formatFor(name);
        try {
            return format.open(new FilterInputStream(bytes) {
                @Override
                public void close() {} // the bytes belong to the source
            });
        } catch (BadInputException e) {
            throw SampleReader.located(name, e);
        }
    }

    private Layout layout(String name, Rows rows) {
        try {
            return options.layout(rows.columns());
        } catch (BadInputException e) {
            throw e.at(name);
        }
    }
}
