package org.modewatch.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.Stateful;
import org.modewatch.api.output.Event;

/** The mode of every sample from some index on, kept as the indexes at which it changes. The last mode is open-ended. */
public final class Segments implements Stateful {
    private final NavigableMap<Long, Integer> modeFrom = new TreeMap<>(Map.of(0L, 0));

    /** Follows an event, so that the events of a stream give its final labels. */
    public void apply(Event.Detail detail) {
        if (detail instanceof Event.Mode settled) {
            assignFrom(settled.start(), settled.mode());
        } else if (detail instanceof Event.Revision revision) {
            if (revision.merged() == 0) {
                assign(revision.from(), revision.to() + 1, revision.mode());
            } else {
                replace(revision.merged(), revision.mode());
            }
        }
    }

    /** Puts all samples from {@code start} on in {@code mode}. */
    public void assignFrom(long start, int mode) {
        long from = Math.max(start, horizon());
        modeFrom.tailMap(from, true).clear();
        mark(from, mode);
    }

    /** Puts the samples from {@code start} up to, but not including, {@code end} in {@code mode}. */
    public void assign(long start, long end, int mode) {
        long from = Math.max(start, horizon());
        if (from < end) {
            int following = modeAt(end);
            modeFrom.subMap(from, true, end, true).clear();
            mark(from, mode);
            mark(end, following);
        }
    }

    /** Puts all samples of one mode in another. */
    public void replace(int absorbed, int mode) {
        Map<Long, Integer> before = new TreeMap<>(modeFrom);
        modeFrom.clear();
        before.forEach((start, old) -> mark(start, old == absorbed ? mode : old));
    }

    /** Returns the mode of a sample, or 0 if it has none or lies before the horizon. */
    public int modeAt(long index) {
        Map.Entry<Long, Integer> change = modeFrom.floorEntry(index);
        return change == null ? 0 : change.getValue();
    }

    /** Returns the segments that cover the samples from {@code start} up to {@code end}, cut to that range. */
    public List<Segment> between(long start, long end) {
        List<Segment> segments = new ArrayList<>();
        for (long from = Math.max(start, horizon()); from < end; ) {
            Long change = modeFrom.higherKey(from);
            long to = change == null ? end : Math.min(change, end);
            segments.add(new Segment(from, to, modeAt(from)));
            from = to;
        }
        return segments;
    }

    /** Forgets everything; the samples from {@code index} on have no mode yet. */
    void beginAt(long index) {
        modeFrom.clear();
        modeFrom.put(index, 0);
    }

    /** Returns the first index that is still kept. */
    long horizon() {
        return modeFrom.firstKey();
    }

    /** Returns the start of the segment that holds {@code index}, which is not before the horizon. */
    long startOf(long index) {
        return requireNonNull(modeFrom.floorKey(index));
    }

    int size() {
        return modeFrom.size();
    }

    /** Removes and returns the oldest of at least two segments. */
    Segment removeOldest() {
        Map.Entry<Long, Integer> oldest = modeFrom.pollFirstEntry();
        return new Segment(oldest.getKey(), horizon(), oldest.getValue());
    }

    private void mark(long start, int mode) {
        Map.Entry<Long, Integer> previous = modeFrom.lowerEntry(start);
        if (previous == null || previous.getValue() != mode) {
            modeFrom.put(start, mode);
        }
    }

    @Override
    public void save(StateWriter out) {
        out.writeEach(modeFrom.entrySet(), change -> {
            out.writeLong(change.getKey());
            out.writeInt(change.getValue());
        });
    }

    @Override
    public void restore(StateReader in) {
        modeFrom.clear();
        in.readEach(() -> Map.entry(in.readLong(), in.readInt()))
                .forEach(change -> modeFrom.put(change.getKey(), change.getValue()));
    }
}
