package org.modewatch.engine.sample;

import java.io.IOException;
import java.util.Arrays;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** The sample that is being collected for one time on a grid. */
public final class Slot {
    /** A longer silence is always a gap, so that one wrong time cannot give endless samples. */
    private static final long MOST_REPEATS = 100_000;

    /** Takes a sample, whose values are valid only during the call. */
    public interface Output {
        void add(long time, double[] values) throws IOException;
    }

    private final Silences silences = new Silences();
    private double[] means;
    private int[] counts;
    private long time = Samples.NO_TIME;

    public Slot(int channels) {
        means = new double[channels];
        counts = new int[channels];
        Arrays.fill(means, Double.NaN);
    }

    /** Averages a reading in, or with {@code replace} lets it take the place of those before. */
    public void put(int channel, double value, boolean replace) {
        if (counts[channel] == 0 || (replace && !Double.isNaN(value))) {
            means[channel] = value;
            counts[channel] = Double.isNaN(value) ? 0 : 1;
        } else if (!Double.isNaN(value)) {
            means[channel] += (value - means[channel]) / ++counts[channel];
        }
    }

    /** Goes on to the sample to which a reading belongs, and passes on those before it. A late one moves nothing. */
    public void advance(long readingTime, Grid grid, Output output) throws IOException {
        long next = grid.snap(readingTime);
        if (time != Samples.NO_TIME && next > time) {
            long steps = grid.step() == 0 ? 0 : (next - time) / grid.step();
            long repeats = silences.isGap(steps) || steps > MOST_REPEATS ? 1 : Math.max(1, steps);
            for (long repeat = 0; repeat < repeats; repeat++) {
                output.add(time + repeat * grid.step(), means);
            }
            Arrays.fill(counts, 0);
        }
        time = Math.max(time, next);
    }

    public void finish(Output output) throws IOException {
        output.add(time, means);
    }

    public void save(StateWriter out) {
        out.writeDoubles(means);
        out.writeInts(counts);
        out.writeLong(time);
        silences.save(out);
    }

    public void restore(StateReader in) {
        means = in.readDoubles();
        counts = in.readInts();
        time = in.readLong();
        silences.restore(in);
    }
}
