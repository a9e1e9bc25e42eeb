package org.modewatch.engine.input.table;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.modewatch.engine.input.cell.Phrases;
import org.modewatch.engine.sample.Notes;
import org.modewatch.engine.sample.Samples;

/** Counts the samples whose time does not come after that of the sample before, key by key. */
final class Disorder implements SampleSink {
    private static final int MOST_SERIES = 100_000;

    private final SampleSink output;
    private final boolean byTag;
    private final Map<String, long[]> lastTimes = new HashMap<>();
    private long repeated;
    private long backwards;
    private long firstLine;

    Disorder(SampleSink output, boolean byTag) {
        this.output = output;
        this.byTag = byTag;
    }

    @Override
    public void add(String key, long time, long line, double[] values) throws IOException {
        if (time != Samples.NO_TIME) {
            count(byTag ? (int) values[Tags.NUMBER] + "/" + key : key, time, line);
        }
        output.add(key, time, line, values);
    }

    private void count(String series, long time, long line) {
        long[] last = lastTimes.get(series);
        if (last != null) {
            repeated += time == last[0] ? 1 : 0;
            backwards += time < last[0] ? 1 : 0;
            firstLine = firstLine == 0 && time <= last[0] ? line : firstLine;
            last[0] = time;
        } else if (lastTimes.size() < MOST_SERIES) {
            lastTimes.put(series, new long[] {time});
        }
    }

    /** Warns if there were any; {@code rule} says what became of them. */
    void report(Notes notes, String rule) {
        if (repeated + backwards > 0) {
            notes.warn("the time repeats in " + Phrases.count(repeated, "row") + " and goes back in "
                    + Phrases.count(backwards, "row") + ", first in line " + firstLine + "; " + rule
                    + ". Several machines need --key, and a change from summer time needs --zone");
        }
    }
}
