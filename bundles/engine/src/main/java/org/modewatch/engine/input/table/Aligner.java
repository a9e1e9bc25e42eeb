package org.modewatch.engine.input.table;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modewatch.engine.sample.Grid;
import org.modewatch.engine.sample.Slot;

/**
 * Lines a table's readings up on a grid. A sample has the mean of each channel's readings, or the last of its states.
 * Where no reading falls, the sample before is repeated, unless the silence is a gap.
 */
final class Aligner {
    private final Grid grid;
    private final List<Channel> channels;
    private final SampleSink output;
    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private long lastLine;

    Aligner(Grid grid, List<Channel> channels, SampleSink output) {
        this.grid = grid;
        this.channels = channels;
        this.output = output;
    }

    /** Takes a reading of every channel. */
    void addRow(String key, long time, long line, double[] values) throws IOException {
        Slot slot = slotAt(key, time, line);
        for (int channel = 0; channel < values.length; channel++) {
            put(slot, channel, values[channel]);
        }
    }

    /** Takes a reading of one tag. */
    void addReading(String key, long time, long line, double[] reading) throws IOException {
        put(slotAt(key, time, line), (int) reading[Tags.NUMBER], reading[Tags.VALUE]);
    }

    void finish() throws IOException {
        for (Map.Entry<String, Slot> slot : slots.entrySet()) {
            slot.getValue().finish(outputOf(slot.getKey()));
        }
    }

    private void put(Slot slot, int channel, double value) {
        slot.put(channel, value, channels.get(channel).holdsStates());
    }

    private Slot slotAt(String key, long time, long line) throws IOException {
        Slot slot = slots.computeIfAbsent(key, unseen -> new Slot(channels.size()));
        slot.advance(time, grid, outputOf(key));
        lastLine = line;
        return slot;
    }

    private Slot.Output outputOf(String key) {
        return (time, values) -> output.add(key, time, lastLine, values);
    }
}
