package org.modewatch.engine.stream;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * Turns a detector's positions into the stream's indexes. They differ because a detector sees no empty samples, may
 * have been warmed up on examples, and may have seen earlier recordings.
 */
final class Timeline {
    private static final int MOST_ANCHORS = 1024;

    /** From each of these positions on, index and position advance together. */
    private final NavigableMap<Long, Long> anchors = new TreeMap<>();

    private long position;
    private long expectedIndex = -1;

    /** Returns the position that the next sample will have. */
    long position() {
        return position;
    }

    /** Returns the position of the next sample, which has {@code index}. */
    long advance(long index) {
        if (index != expectedIndex) {
            anchors.put(position, index);
            if (anchors.size() > MOST_ANCHORS) {
                anchors.pollFirstEntry();
            }
        }
        expectedIndex = index + 1;
        return position++;
    }

    /** Returns the index of a position, or the nearest one that is known. */
    long indexOf(long wanted) {
        long past = Math.min(wanted, position - 1);
        Map.Entry<Long, Long> anchor = anchors.floorEntry(past);
        if (anchor == null) {
            return anchors.isEmpty() ? 0 : anchors.firstEntry().getValue();
        }
        return anchor.getValue() + past - anchor.getKey();
    }

    /** Returns whether a position is one of the present recording that is still known. */
    boolean covers(long wanted) {
        return anchors.floorKey(wanted) != null;
    }

    void endRecording() {
        anchors.clear();
        expectedIndex = -1;
    }

    void save(StateWriter out) {
        out.writeLong(position);
        out.writeLong(expectedIndex);
        out.writeEach(anchors.entrySet(), anchor -> {
            out.writeLong(anchor.getKey());
            out.writeLong(anchor.getValue());
        });
    }

    void restore(StateReader in) {
        position = in.readLong();
        expectedIndex = in.readLong();
        in.readEach(() -> Map.entry(in.readLong(), in.readLong()))
                .forEach(anchor -> anchors.put(anchor.getKey(), anchor.getValue()));
    }
}
