package org.modewatch.states;

import static org.modewatch.states.StateTuning.FEWEST_SAMPLES;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Says when to grow the tree anew: whenever the stream has grown by a tenth, and at growing intervals after unknown values. */
final class Schedule {
    /** The samples of a recording before its first state is reported. */
    static final int WARM_UP = 32;

    private static final int LONGEST_INTERVAL = 8192;

    private long seen;
    private long due = WARM_UP;
    private long interval = WARM_UP / 2;
    private long unknownInARow;

    /** Counts a sample, and returns whether the tree is due. */
    boolean advance(boolean known, long minDuration) {
        seen++;
        unknownInARow = known ? 0 : unknownInARow + 1;
        if (unknownInARow > Math.max(FEWEST_SAMPLES, minDuration) + 1) {
            interval = 1;
        } else if (seen < due) {
            return false;
        }
        unknownInARow = 0;
        interval = Math.min(FEWEST_SAMPLES * interval, Math.max(WARM_UP / 2, Math.min(LONGEST_INTERVAL, seen / 10)));
        due = seen + interval;
        return true;
    }

    long samplesUntilDue() {
        return due - seen;
    }

    /** Notes that the next sample starts another recording. */
    void interrupt() {
        due = seen + WARM_UP;
        interval = WARM_UP / 2;
        unknownInARow = 0;
    }

    void save(StateWriter out) {
        out.writeLongs(new long[] {seen, due, interval, unknownInARow});
    }

    void restore(StateReader in) {
        long[] saved = in.readLongs();
        seen = saved[0];
        due = saved[1];
        interval = saved[2];
        unknownInARow = saved[3];
    }
}
