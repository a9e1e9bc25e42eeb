package org.modewatch.engine.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modewatch.engine.sample.Grid;
import org.modewatch.engine.sample.Samples;

/** Watches the readings of tags in the order of their times, and finds the grid that they were logged on. */
final class GridChooser implements SampleSink {
    private static final int STEPS_PER_TAG = 1000;

    /** Tags that are read together this often need no grid. */
    private static final double TOGETHER = 0.9;

    private final List<List<Long>> steps;
    private final long[] lastTimes;
    private @Nullable String firstKey;
    private long first;
    private long last = Samples.NO_TIME;
    private long times;
    private long readings;

    GridChooser(int tags) {
        steps = Stream.<List<Long>>generate(ArrayList::new).limit(tags).toList();
        lastTimes = new long[tags];
        Arrays.fill(lastTimes, Samples.NO_TIME);
    }

    @Override
    public void add(String key, long time, long line, double[] reading) {
        if (firstKey == null) {
            firstKey = key;
            first = time;
        }
        if (key.equals(firstKey)) {
            int tag = (int) reading[Tags.NUMBER];
            if (lastTimes[tag] != Samples.NO_TIME
                    && time > lastTimes[tag]
                    && steps.get(tag).size() < STEPS_PER_TAG) {
                steps.get(tag).add(time - lastTimes[tag]);
            }
            lastTimes[tag] = time;
            times += time == last ? 0 : 1;
            last = time;
            readings++;
        }
    }

    /** Returns a grid at the pace of the fastest tag. One with few readings does not set it while another has many. */
    Grid grid() {
        int most = steps.stream().mapToInt(List::size).max().orElse(0);
        if (most == 0 || (double) readings >= TOGETHER * (double) times * lastTimes.length) {
            return Grid.AS_THEY_COME;
        }
        long step = steps.stream()
                .filter(ofTag -> ofTag.size() > most / 10)
                .mapToLong(GridChooser::pace)
                .min()
                .orElseThrow();
        return new Grid(step, first, step / 4);
    }

    /** A tag that is logged on change skips steps, so its pace is that of its short ones. */
    private static long pace(List<Long> steps) {
        List<Long> sorted = steps.stream().sorted().toList();
        long brief = sorted.get(sorted.size() / 10);
        return sorted.get((int) sorted.stream()
                        .filter(step -> step <= brief + brief / 2)
                        .count()
                / 2);
    }
}
