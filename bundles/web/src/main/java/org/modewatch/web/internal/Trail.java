package org.modewatch.web.internal;

import java.util.List;
import org.modewatch.engine.book.Stretch;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.service.RecentPast;
import org.modewatch.views.Trace;

/** A sliding trace of one stream. It has no holes: where samples were missed, it starts anew. */
final class Trail {
    static final int MOST_SAMPLES = 100_000;
    private static final int MOST_POINTS = 2000;

    private Trace trace;
    private long lastTime = Samples.NO_TIME;

    Trail(List<String> channels, long firstIndex) {
        trace = new Trace(channels, firstIndex, MOST_POINTS);
    }

    Trace trace() {
        return trace;
    }

    /** Adds rows, the first of which has {@code index}, unless it has them already. */
    void add(long index, Samples block, int from, int to) {
        if (index > trace.end()) {
            restart(trace.channels(), index);
        }
        for (int row = from + (int) Math.min(trace.end() - index, to - from); row < to; row++) {
            trace.add(block, row);
            slide(block.time(row));
        }
    }

    /** Takes what it lacks from the engine's history. That has the time of its last sample only; others are spaced evenly. */
    void catchUp(RecentPast past) {
        Stretch history = past.samples();
        if (trace.from() > history.start()
                || trace.end() < history.start()
                || !trace.channels().equals(past.channels())) {
            restart(past.channels(), history.start());
        }
        double step = lastTime == Samples.NO_TIME
                ? past.period() * 1e9
                : ((double) past.time() - (double) lastTime) / (double) (history.end() - trace.end());
        for (long index = trace.end(); index < history.end(); index++) {
            long ago = Math.round(step * (double) (history.end() - 1 - index));
            long time = past.time() == Samples.NO_TIME ? Samples.NO_TIME : past.time() - ago;
            trace.add(time, history.sample((int) (index - history.start())));
            slide(time);
        }
    }

    private void slide(long time) {
        lastTime = time;
        if (trace.end() % 1024 == 0) {
            trace.keepLast(MOST_SAMPLES);
        }
    }

    private void restart(List<String> names, long firstIndex) {
        trace = new Trace(names, firstIndex, MOST_POINTS);
        lastTime = Samples.NO_TIME;
    }
}
