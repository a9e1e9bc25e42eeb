package org.modewatch.engine.sample;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** Tells a gap in a stream's times from its usual pauses, which may be uneven where values are logged on change. */
public final class Silences {
    /** A gap is this many times longer than the longest recent pause. */
    private static final int FACTOR = 10;

    private static final double MEMORY = 0.99;
    private static final int PAUSES_TO_LEARN = 3;

    private double longest;
    private int pauses;
    private boolean afterGap;

    /** Takes the time from one sample to the next, and returns whether it is a gap. Two in a row are a new rate. */
    public boolean isGap(long pause) {
        if (pause <= 0) {
            return false;
        }
        afterGap = !afterGap && pauses == PAUSES_TO_LEARN && pause > FACTOR * longest;
        if (!afterGap) {
            longest = Math.max((double) pause, MEMORY * longest);
            pauses = Math.min(PAUSES_TO_LEARN, pauses + 1);
        }
        return afterGap;
    }

    public void save(StateWriter out) {
        out.writeDouble(longest);
        out.writeInt(pauses);
        out.writeBoolean(afterGap);
    }

    public void restore(StateReader in) {
        longest = in.readDouble();
        pauses = in.readInt();
        afterGap = in.readBoolean();
    }
}
