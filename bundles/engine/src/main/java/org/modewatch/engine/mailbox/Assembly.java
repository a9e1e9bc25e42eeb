package org.modewatch.engine.mailbox;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.input.Reading;
import org.modewatch.engine.input.message.Assembler;
import org.modewatch.engine.sample.Receiver;
import org.modewatch.engine.sample.Samples;

/** Makes blocks of samples of the readings of all keys. */
final class Assembly {
    private static final int VALUES_PER_BLOCK = 4096;

    private final List<String> chosenChannels;
    private final long step;
    private final Map<String, Assembler> assemblers = new TreeMap<>();
    private @Nullable Samples block;
    private long readings;
    private long redelivered;

    Assembly(List<String> chosenChannels, long step) {
        this.chosenChannels = chosenChannels;
        this.step = step;
    }

    /** Returns an assembly that goes on from here with other settings. The channels of known keys stay. */
    Assembly with(List<String> otherChannels, long otherStep) {
        Assembly other = new Assembly(otherChannels, otherStep);
        assemblers.forEach(
                (key, assembler) -> other.assembler(key).restore(new StateReader(StateWriter.bytesOf(assembler))));
        return other;
    }

    Set<String> keys() {
        return assemblers.keySet();
    }

    /** Passes on all samples that these readings complete, and returns how many they are. */
    long add(List<Reading> batch, Receiver receiver) throws IOException {
        long[] samples = {0};
        for (Reading reading : batch) {
            readings++;
            assembler(reading.key()).add(reading, new Assembler.Output() {
                @Override
                public void sample(List<String> channels, long time, double[] values) throws IOException {
                    blockFor(channels, receiver).add(reading.key(), time, readings, values);
                    samples[0]++;
                }

                @Override
                public void redelivered() {
                    if (Long.bitCount(++redelivered) == 1) {
                        receiver.warn("readings whose times had come before are left out, " + redelivered + " so far");
                    }
                }

                @Override
                public void stray(String channel) {
                    receiver.warn("'" + channel + "' is left out, since it was not among a machine's first channels");
                }
            });
        }
        flush(receiver);
        return samples[0];
    }

    void save(StateWriter out) {
        out.writeEach(chosenChannels, out::writeString);
        out.writeLong(step);
        out.writeEach(assemblers.entrySet(), entry -> {
            out.writeString(entry.getKey());
            out.writeBytes(StateWriter.bytesOf(entry.getValue()));
        });
    }

    static Assembly read(StateReader in) {
        Assembly assembly = new Assembly(in.readEach(in::readString), in.readLong());
        in.readEach(() -> Map.entry(in.readString(), in.readBytes()))
                .forEach(entry -> assembly.assembler(entry.getKey()).restore(new StateReader(entry.getValue())));
        return assembly;
    }

    private Assembler assembler(String key) {
        return assemblers.computeIfAbsent(key, unseen -> new Assembler(chosenChannels, step));
    }

    private Samples blockFor(List<String> channels, Receiver receiver) throws IOException {
        if (block == null || !block.channels().equals(channels)) {
            flush(receiver);
            block = new Samples("messages", channels, Math.max(16, VALUES_PER_BLOCK / 4 / channels.size()));
        } else if (block.isFull()) {
            flush(receiver);
        }
        return block;
    }

    private void flush(Receiver receiver) throws IOException {
        if (block != null && block.size() > 0) {
            receiver.accept(block);
            block.clear();
        }
    }
}
