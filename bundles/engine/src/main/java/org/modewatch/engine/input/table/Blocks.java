package org.modewatch.engine.input.table;

import java.io.IOException;
import java.util.List;
import org.modewatch.engine.sample.Notes;
import org.modewatch.engine.sample.Receiver;
import org.modewatch.engine.sample.Samples;

/** Collects samples into blocks for a receiver. */
final class Blocks implements SampleSink {
    private static final int VALUES_PER_BLOCK = 4096;

    private final Receiver receiver;
    private final Samples block;
    private final Tally tally;

    Blocks(String origin, List<Channel> channels, Receiver receiver) {
        this.receiver = receiver;
        List<String> names = channels.stream().map(Channel::name).toList();
        block = new Samples(origin, names, Math.max(16, VALUES_PER_BLOCK / Math.max(1, names.size())));
        tally = new Tally(channels);
    }

    @Override
    public void add(String key, long time, long line, double[] values) throws IOException {
        block.add(key, time, line, values);
        if (block.isFull()) {
            flush();
        }
    }

    void flush() throws IOException {
        if (block.size() > 0) {
            tally.add(block);
            receiver.accept(block);
            block.clear();
        }
    }

    void finish(Notes notes) throws IOException {
        flush();
        tally.report(notes);
    }
}
