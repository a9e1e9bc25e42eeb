package org.modewatch.engine.input;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lines readings up on a grid. A sample has the mean of each channel's readings, or the last of its states. Where no
 * reading falls, the sample before is repeated, unless the silence is a gap. A late reading joins the present sample.
 */
final class Aligner {
    /** A longer silence is always a gap, so that one wrong time cannot give endless samples. */
    private static final long MOST_REPEATS = 100_000;

    private final Grid grid;
    private final List<Channel> channels;
    private final SampleSink output;
    private final Map<String, Slot> slots = new LinkedHashMap<>();

    Aligner(Grid grid, List<Channel> channels, SampleSink output) {
        this.grid = grid;
        this.channels = channels;
        this.output = output;
    }

    /** Takes a reading of every channel. */
    void addRow(String key, long time, long line, double[] values) throws IOException {
        Slot slot = slotAt(key, time, line);
        for (int channel = 0; channel < values.length; channel++) {
            slot.put(channel, values[channel]);
        }
    }

    /** Takes a reading of one tag. */
    void addReading(String key, long time, long line, double[] reading) throws IOException {
        slotAt(key, time, line).put((int) reading[Tags.NUMBER], reading[Tags.VALUE]);
    }

    void finish() throws IOException {
        for (Slot slot : slots.values()) {
            slot.moveTo(slot.time);
        }
    }

    private Slot slotAt(String key, long time, long line) throws IOException {
        long snapped = grid.snap(time);
        Slot slot = slots.computeIfAbsent(key, unseen -> new Slot(key, snapped));
        if (snapped > slot.time) {
            slot.moveTo(snapped);
        }
        slot.line = line;
        return slot;
    }

    /** The sample of one key that is being collected. */
    private final class Slot {
        private final String key;
        private final double[] means = new double[channels.size()];
        private final int[] counts = new int[channels.size()];
        private final Silences silences = new Silences();
        private long time;
        private long line;

        Slot(String key, long time) {
            this.key = key;
            this.time = time;
            Arrays.fill(means, Double.NaN);
        }

        void put(int channel, double value) {
            if (counts[channel] == 0 || (channels.get(channel).holdsStates() && !Double.isNaN(value))) {
                means[channel] = value;
                counts[channel] = Double.isNaN(value) ? 0 : 1;
            } else if (!Double.isNaN(value)) {
                means[channel] += (value - means[channel]) / ++counts[channel];
            }
        }

        void moveTo(long next) throws IOException {
            long steps = grid.step() == 0 ? 0 : (next - time) / grid.step();
            long repeats = silences.isGap(steps) || steps > MOST_REPEATS ? 1 : Math.max(1, steps);
            for (long repeat = 0; repeat < repeats; repeat++) {
                output.add(key, time + repeat * grid.step(), line, means);
            }
            Arrays.fill(counts, 0);
            time = next;
        }
    }
}
